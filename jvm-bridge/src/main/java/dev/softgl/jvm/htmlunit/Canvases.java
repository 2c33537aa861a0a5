package dev.softgl.jvm.htmlunit;

import dev.softgl.jvm.host.JvmContext;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import org.htmlunit.corejs.javascript.Function;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.javascript.host.html.HTMLCanvasElement;

/** Teaches HtmlUnit's canvas methods about WebGL canvases. */
final class Canvases {
    /** Runs in place of a method, and may hand the call on. */
    private interface Replacement {
        Object call(Function original, Object receiver, Object[] arguments);
    }

    private static final Object HAS_2D_CONTEXT = new Object();

    private final Realm realm;

    private Canvases(Realm realm) {
        this.realm = realm;
    }

    static void install(Realm realm) {
        Canvases canvases = new Canvases(realm);
        canvases.replace("HTMLCanvasElement", "getContext", 1, canvases::getContext);
        canvases.replace("HTMLCanvasElement", "toDataURL", 0, canvases::toDataUrl);
        canvases.replace("CanvasRenderingContext2D", "drawImage", 3, canvases::drawImage);
    }

    private void replace(String type, String name, int length, Replacement replacement) {
        Scriptable prototype = (Scriptable) ScriptableObject.getProperty(realm.global(type), "prototype");
        Function original = (Function) ScriptableObject.getProperty(prototype, name);
        prototype.put(
                name,
                prototype,
                realm.function(name, length, (receiver, arguments) -> replacement.call(original, receiver, arguments)));
    }

    private Object getContext(Function original, Object receiver, Object[] arguments) {
        if (!(receiver instanceof HTMLCanvasElement canvas) || arguments.length == 0) {
            return realm.call(original, receiver, arguments);
        }
        int version =
                switch (ScriptRuntime.toString(arguments[0])) {
                    case "webgl", "experimental-webgl" -> 1;
                    case "webgl2" -> 2;
                    default -> 0;
                };
        PageContext context = PageContext.of(canvas);
        if (context == null && version == 0) {
            Object other = realm.call(original, receiver, arguments);
            if (other != null) {
                canvas.associateValue(HAS_2D_CONTEXT, true);
            }
            return other;
        }
        if (context == null && canvas.getAssociatedValue(HAS_2D_CONTEXT) == null) {
            Object attributes = arguments.length > 1 ? arguments[1] : null;
            context = PageContext.create(realm, canvas, version, Dictionaries.read(realm, attributes));
        }
        return context != null && context.context().version() == version ? context.wrapper() : null;
    }

    private Object toDataUrl(Function original, Object receiver, Object[] arguments) {
        PageContext context = PageContext.of(receiver);
        if (context == null || context.context().gl().isContextLost()) {
            return realm.call(original, receiver, arguments);
        }
        if (context.canvas.getWidth() == 0 || context.canvas.getHeight() == 0) {
            return "data:,";
        }
        boolean jpeg =
                arguments.length > 0 && ScriptRuntime.toString(arguments[0]).equalsIgnoreCase("image/jpeg");
        String format = jpeg ? "jpeg" : "png";
        byte[] file = JvmContext.encode(jpeg ? overBlack(context.image()) : context.image(), format);
        return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file);
    }

    private static BufferedImage overBlack(BufferedImage image) {
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = opaque.createGraphics();
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return opaque;
    }

    private Object drawImage(Function original, Object receiver, Object[] arguments) {
        Object[] passed = arguments.clone();
        if (arguments.length > 0 && PageContext.of(arguments[0]) != null) {
            // HtmlUnit draws only image elements, and loads a data URL at once.
            Scriptable image = realm.construct("Image");
            ScriptableObject.putProperty(image, "src", Realm.invoke(arguments[0], "toDataURL"));
            passed[0] = image;
        }
        return realm.call(original, receiver, passed);
    }

    static boolean has2dContext(HTMLCanvasElement canvas) {
        return canvas.getAssociatedValue(HAS_2D_CONTEXT) != null;
    }
}
