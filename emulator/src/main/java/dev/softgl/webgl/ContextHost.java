package dev.softgl.webgl;

import dev.softgl.command.Channel;
import dev.softgl.webgl.api.WebGLObject;

/** What one context needs from its surroundings. Only the two dispatch methods may run the page's code. */
public interface ContextHost {
    /**
     * Starts an empty renderer: when the context is made, and when it is restored. If the channel throws a {@code
     * KernelFault} or an {@code OutOfMemoryException}, the context is lost.
     */
    Channel openChannel();

    /** Disposes of the renderer, because the context is lost or disposed of. Never called from inside the channel. */
    void closeChannel();

    /** Has the renderer start what was submitted, without waiting for it. */
    void flush();

    /**
     * After a flush, runs the action, now or later, once the buffers that were written so far can be read without
     * rendering. A host whose reads wait for its renderer anyway need not wait here.
     */
    default void fence(Runnable reached) {
        reached.run();
    }

    /** Whether mediump and lowp have 16 bits, as on a phone. Asked at the start of each life of the context. */
    default boolean hasMobilePrecision() {
        return false;
    }

    /** Null unless the context has checks. Asked at the start of each life of the context. */
    default Monitor monitor() {
        return null;
    }

    /** Null if every program is to be ready at once. With one, a page that polls does not draw the same in each run. */
    default BackgroundCompiler backgroundCompiler() {
        return null;
    }

    /** Shows a line on the console. */
    void warn(String message);

    /** Runs the action in a later task of the event loop. Events, query results and fences wait for one. */
    void queueTask(Runnable action);

    /** Fires webglcontextlost, and returns whether the page prevented its default. Called from a queued task. */
    boolean dispatchContextLost(String statusMessage);

    /** Fires webglcontextrestored. Called from a queued task. */
    void dispatchContextRestored();

    /** The drawing buffer has changed, for the first time since {@link Context#present}, which is now due. */
    void drawingBufferChanged();

    /** The page called drawingBufferStorage. The canvas takes this size, without a call to {@link Context#resize}. */
    void resizeCanvas(int width, int height);

    /**
     * While an object is pinned, the page can get it back from the context, so its wrapper must not be collected. An
     * object starts unpinned. Pinning is prompt and unpinning lazy, so calls are rare.
     */
    void setPinned(WebGLObject object, boolean pinned);
}
