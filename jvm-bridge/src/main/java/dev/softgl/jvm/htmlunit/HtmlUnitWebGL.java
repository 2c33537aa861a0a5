package dev.softgl.jvm.htmlunit;

import java.awt.image.BufferedImage;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlCanvas;
import org.htmlunit.html.HtmlPage;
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
     * Runs the callbacks of {@code requestAnimationFrame} in a page and its frames so many times, with the timers that are
     * due before each. They are given the real time.
     */
    public static void runFrames(HtmlPage page, int count) {
        run(page, count, Double.NaN);
    }

    /**
     * As {@link #runFrames(HtmlPage, int)}, but the time that callbacks are given grows from 0 by a fixed step before each
     * frame. So an animation that goes by it draws the same pictures in every run.
     */
    public static void runFrames(HtmlPage page, int count, double millisApart) {
        if (!(millisApart >= 0)) {
            throw new IllegalArgumentException("frames cannot be " + millisApart + " ms apart");
        }
        run(page, count, millisApart);
    }

    private static void run(HtmlPage page, int count, double millisApart) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of frames cannot be " + count);
        }
        if (AnimationFrames.of(page) == null) {
            throw new IllegalStateException("the page was loaded before install, or has left its window");
        }
        // HtmlUnit runs no timer of a page from loadHtmlCodeIntoCurrentWindow, so the wait for one would never end.
        page.getWebClient().getJavaScriptEngine().registerWindowAndMaybeStartEventLoop(page.getEnclosingWindow());
        for (int frame = 0; frame < count; frame++) {
            // HtmlUnit delays a timer of 0 by 1 ms.
            page.getWebClient().waitForBackgroundJavaScriptStartingBefore(2);
            AnimationFrames.run(page, millisApart);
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
            return context.shown();
        }
    }
}
