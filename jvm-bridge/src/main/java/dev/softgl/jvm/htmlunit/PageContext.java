package dev.softgl.jvm.htmlunit;

import dev.softgl.jvm.host.JvmContext;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.htmlunit.WebConsole;
import org.htmlunit.corejs.javascript.EvaluatorException;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.html.HtmlAttributeChangeEvent;
import org.htmlunit.html.HtmlAttributeChangeListener;
import org.htmlunit.javascript.host.html.HTMLCanvasElement;

/** The WebGL context of a canvas element, which follows the element's size. */
final class PageContext extends JvmContext implements HtmlAttributeChangeListener {
    final transient Realm realm;
    final HTMLCanvasElement canvas;
    final transient Map<WebGLExtension, Wrapper> extensions = new IdentityHashMap<>();

    private Wrapper wrapper;
    private boolean resizingCanvas;
    /** The last frame that was composited, and so cleared from the drawing buffer. */
    private transient BufferedImage composited;

    private PageContext(Realm realm, HTMLCanvasElement canvas) {
        super(realm.machine());
        this.realm = realm;
        this.canvas = canvas;
    }

    /** Null if there is no memory for it. */
    static PageContext create(Realm realm, HTMLCanvasElement canvas, int version, ContextAttributes attributes) {
        PageContext made = new PageContext(realm, canvas);
        if (!made.create(version, attributes, canvas.getWidth(), canvas.getHeight())) {
            return null;
        }
        Class<?> api = version == 2 ? WebGL2RenderingContext.class : WebGLRenderingContext.class;
        made.wrapper = realm.interfaces.wrap(api, made.context().gl(), made);
        canvas.associateValue(PageContext.class, made);
        canvas.getDomNodeOrDie().addHtmlAttributeChangeListener(made);
        realm.frames.add(made);
        return made;
    }

    /** As a browser does after a frame, clears a drawing buffer that has been drawn to and is not to be preserved. */
    void composite() {
        ContextAttributes attributes = context().gl().getContextAttributes();
        if (attributes != null
                && !attributes.preserveDrawingBuffer()
                && context().needsPresenting()) {
            composited = image();
            context().present(true);
        }
    }

    /** What a browser would show. */
    BufferedImage shown() {
        boolean isCurrent = composited != null
                && !context().gl().isContextLost()
                && !context().needsPresenting();
        return isCurrent
                ? handOut(new BufferedImage(composited.getColorModel(), composited.copyData(null), false, null))
                : image();
    }

    /** Null unless it is a canvas with a WebGL context. */
    static PageContext of(Object element) {
        return element instanceof HTMLCanvasElement canvas
                ? (PageContext) canvas.getAssociatedValue(PageContext.class)
                : null;
    }

    Wrapper wrapper() {
        return wrapper;
    }

    /** Rhino's exceptions take the script's stack when they are made. */
    @Override
    protected Throwable captureStack() {
        return new EvaluatorException("");
    }

    @Override
    protected List<String> describeStack(Throwable stack) {
        return Arrays.stream(((EvaluatorException) stack).getScriptStack())
                .map(frame -> frame.functionName == null
                        ? frame.fileName + ":" + frame.lineNumber
                        : frame.functionName + " (" + frame.fileName + ":" + frame.lineNumber + ")")
                .toList();
    }

    @Override
    public void warn(String message) {
        WebConsole.Logger console =
                realm.window.getWebWindow().getWebClient().getWebConsole().getLogger();
        console.warn(message);
    }

    @Override
    public void queueTask(Runnable action) {
        realm.queueTask(action);
    }

    @Override
    public boolean dispatchContextLost(String statusMessage) {
        return !dispatch("webglcontextlost", statusMessage);
    }

    @Override
    public void dispatchContextRestored() {
        dispatch("webglcontextrestored", "");
    }

    /** False if the page prevented the default. */
    private boolean dispatch(String type, String statusMessage) {
        Scriptable options = realm.object();
        options.put("cancelable", options, true);
        Scriptable event = realm.construct("Event", type, options);
        event.put("statusMessage", event, statusMessage);
        return ScriptRuntime.toBoolean(Realm.invoke(canvas, "dispatchEvent", event));
    }

    @Override
    public void resizeCanvas(int width, int height) {
        resizingCanvas = true;
        try {
            canvas.setWidth(width);
            canvas.setHeight(height);
        } finally {
            resizingCanvas = false;
        }
    }

    @Override
    public void attributeAdded(HtmlAttributeChangeEvent event) {
        boolean isSize = event.getName().equals("width") || event.getName().equals("height");
        if (isSize && event.getHtmlElement() == canvas.getDomNodeOrDie() && !resizingCanvas) {
            context().resize(canvas.getWidth(), canvas.getHeight());
        }
    }

    @Override
    public void attributeRemoved(HtmlAttributeChangeEvent event) {
        attributeAdded(event);
    }

    @Override
    public void attributeReplaced(HtmlAttributeChangeEvent event) {
        attributeAdded(event);
    }
}
