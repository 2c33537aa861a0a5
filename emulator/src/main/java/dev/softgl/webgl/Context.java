package dev.softgl.webgl;

import dev.softgl.command.Rect;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.util.List;

/** A context, as its host controls it. Every method may be called while the context is lost. */
public interface Context {
    /** Takes the page's calls. In version 2 it may be cast to {@code WebGL2RenderingContext}. */
    WebGLRenderingContext gl();

    /** 1 or 2. */
    int version();

    /** The canvas was given a size, perhaps the one it had. Clears the drawing buffer, which may get a smaller size. */
    void resize(int width, int height);

    /**
     * Offers every extension but these from now on, and after a restoration. One that is enabled stays so.
     *
     * @throws IllegalArgumentException if a name is not that of one of SoftGL's extensions
     */
    void setWithoutExtensions(List<String> names);

    /** Offers the timer queries too. A page that adapts to them does not draw the same in each run. */
    void offerTimers();

    /** Whether the drawing buffer has changed since it was last presented. */
    boolean needsPresenting();

    /**
     * Submits everything recorded and then the drawing buffer, which arrives as a frame at the renderer's output.
     *
     * @param composited whether the drawing buffer is then cleared, unless it is to be preserved
     */
    void present(boolean composited);

    /** Clears the drawing buffer, preserved or not, as transferToImageBitmap does. */
    void clearDrawingBuffer();

    /**
     * Waits for the picture that the canvas has, and writes it as RGBA8 rows without gaps, top row first. After
     * compositing has cleared the drawing buffer, that is the cleared buffer.
     *
     * @param address room for drawingBufferWidth x drawingBufferHeight pixels in the group's heap
     * @param premultiplied the form wanted; the form that the context has is copied exactly
     * @return false if the context is lost
     */
    default boolean readDrawingBuffer(int address, boolean premultiplied) {
        return readDrawingBuffer(address, premultiplied, Rect.EVERYTHING);
    }

    /** The same of the pixels that lie in a part, whose rows count from the bottom. */
    boolean readDrawingBuffer(int address, boolean premultiplied, Rect part);

    /** Submits what has been recorded, and calls {@link ContextHost#flush}. */
    void flush();

    /** Takes what the renderer gave to its output. It may be called from inside the channel. */
    void queryResult(int query, int result);

    /** The wrapper of an object was garbage-collected. Its storage is freed once the context has no use for it. */
    void collected(WebGLObject object);

    /** Loses the context for a fault found outside a call, such as a dead worker. It comes back if the page agrees. */
    void lose(String reason);

    /** Frees everything for good, without an event. */
    void dispose();
}
