package dev.softgl.jvm.htmlunit;

import java.awt.image.BufferedImage;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlCanvas;
import org.htmlunit.javascript.AbstractJavaScriptEngine;

/** Gives HtmlUnit WebGL 1 and 2. */
public final class HtmlUnitWebGL {
    private HtmlUnitWebGL() {}

    /**
     * Adds WebGL to every page and frame that the client loads from now on, by replacing its JavaScript engine with a
     * subclass. Call it before loading a page.
     */
    public static void install(WebClient client) {
        AbstractJavaScriptEngine<?> plain = client.getJavaScriptEngine();
        if (plain == null) {
            throw new IllegalArgumentException("the client was made without JavaScript");
        }
        if (!(plain instanceof WebGLScriptEngine)) {
            WebGLScriptEngine engine = new WebGLScriptEngine(client);
            engine.setJavaScriptTimeout(plain.getJavaScriptTimeout());
            plain.shutdown();
            client.setJavaScriptEngine(engine);
        }
    }

    /**
     * The picture of a canvas, top row first.
     *
     * @throws IllegalStateException if the canvas has no WebGL context, or that is lost
     */
    public static BufferedImage toImage(HtmlCanvas canvas) {
        // HtmlUnit runs a page's timers on another thread, under this lock.
        synchronized (canvas.getPage()) {
            PageContext context = PageContext.of(canvas.getScriptableObject());
            if (context == null) {
                throw new IllegalStateException("the canvas has no WebGL context");
            }
            return context.image();
        }
    }
}
