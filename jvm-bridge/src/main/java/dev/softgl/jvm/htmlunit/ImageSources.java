package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.api.TexImageSource;
import dev.softgl.webgl.api.TexImageSource.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;
import org.htmlunit.WebResponse;
import org.htmlunit.html.HtmlImage;
import org.htmlunit.javascript.JavaScriptEngine;
import org.htmlunit.javascript.host.canvas.ImageData;
import org.htmlunit.javascript.host.dom.DOMException;
import org.htmlunit.javascript.host.html.HTMLCanvasElement;
import org.htmlunit.javascript.host.html.HTMLImageElement;

/** The pictures of ImageData, canvases and image elements. Stored colours are uploaded without conversion. */
final class ImageSources {
    private ImageSources() {}

    static boolean isSource(Object value) {
        return value instanceof ImageData || value instanceof HTMLCanvasElement || value instanceof HTMLImageElement;
    }

    static TexImageSource source(Realm realm, Object value) {
        return (colorSpace, premultiplied) -> {
            if (value instanceof HTMLCanvasElement canvas) {
                return ofCanvas(realm, canvas, premultiplied);
            }
            return value instanceof ImageData data
                    ? ofData(realm, data)
                    : ofImage(realm, (HtmlImage) ((HTMLImageElement) value).getDomNodeOrDie());
        };
    }

    private static Picture ofData(Realm realm, ImageData data) {
        ByteBuffer pixels = ScriptArguments.bytes(data.getData());
        return pixels.remaining() < 4 * data.getWidth() * data.getHeight()
                ? null
                : realm.machine().picture(data.getWidth(), data.getHeight(), false, pixels);
    }

    private static Picture ofCanvas(Realm realm, HTMLCanvasElement canvas, boolean premultiplied) {
        if (!canvas.isOriginClean()) {
            throw securityError(realm);
        }
        PageContext context = PageContext.of(canvas);
        ByteBuffer drawn = context == null ? null : context.pixels(premultiplied);
        if (drawn != null) {
            int width = context.context().gl().drawingBufferWidth();
            return realm.machine().picture(width, drawn.remaining() / 4 / width, premultiplied, drawn);
        }
        int width = canvas.getWidth();
        int height = canvas.getHeight();
        if (Canvases.has2dContext(canvas) && width > 0 && height > 0) {
            return ofData(
                    realm, (ImageData) Realm.invoke(canvas.getContext("2d"), "getImageData", 0, 0, width, height));
        }
        return realm.machine().picture(width, height, false, ByteBuffer.allocate(4 * width * height));
    }

    private static Picture ofImage(Realm realm, HtmlImage image) {
        try {
            WebResponse response = image.getWebResponse(true);
            if (response == null || !response.isSuccess()) {
                return null;
            }
            if (!mayRead(image, response)) {
                throw securityError(realm);
            }
            try (InputStream file = response.getContentAsStream()) {
                BufferedImage decoded = ImageIO.read(file);
                return decoded == null ? null : realm.machine().picture(decoded);
            }
        } catch (IOException broken) {
            return null;
        }
    }

    private static boolean mayRead(HtmlImage image, WebResponse response) {
        URL source = response.getWebRequest().getUrl();
        String page = origin(image.getPage().getUrl());
        String allowed = response.getResponseHeaderValue("Access-Control-Allow-Origin");
        return List.of("data", "blob").contains(source.getProtocol())
                || origin(source).equals(page)
                || image.hasAttribute("crossorigin") && ("*".equals(allowed) || page.equals(allowed));
    }

    private static String origin(URL url) {
        boolean defaultPort = url.getPort() < 0 || url.getPort() == url.getDefaultPort();
        return url.getProtocol() + "://" + url.getHost() + (defaultPort ? "" : ":" + url.getPort());
    }

    private static RuntimeException securityError(Realm realm) {
        return JavaScriptEngine.asJavaScriptException(
                realm.window, "The image holds cross-origin data, and may not be loaded.", DOMException.SECURITY_ERR);
    }
}
