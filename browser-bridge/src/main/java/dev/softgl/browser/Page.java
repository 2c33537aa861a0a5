package dev.softgl.browser;

import org.teavm.interop.Import;

/** What JavaScript does for a context, which is named by its handle. Text is passed as a {@link Results} string. */
final class Page {
    private Page() {}

    @Import(module = "page", name = "warn")
    static native void warn();

    /** Has {@link Contexts#runTask} called in a later task. */
    @Import(module = "page", name = "queueTask")
    static native void queueTask(int context);

    /** Has {@link Contexts#ring} called with the number after so many milliseconds. */
    @Import(module = "page", name = "setAlarm")
    static native void setAlarm(int context, int number, int millis);

    @Import(module = "page", name = "dispatchLost")
    static native boolean dispatchLost(int context);

    @Import(module = "page", name = "dispatchRestored")
    static native void dispatchRestored(int context);

    @Import(module = "page", name = "requestPresentation")
    static native void requestPresentation(int context);

    @Import(module = "page", name = "showFrame")
    static native void showFrame(int context, int address, int width, int height);

    /**
     * Shows a frame by the rectangles in which it differs from the last, and returns whether that could be done. Each has
     * four words, for its left, top, width and height. Their pixels follow, packed.
     */
    @Import(module = "page", name = "showChanges")
    static native boolean showChanges(int context, int address, int rectangles);

    /** The renderer is gone, with its frames in flight. */
    @Import(module = "page", name = "rendererClosed")
    static native void rendererClosed(int context);

    @Import(module = "page", name = "resizeCanvas")
    static native void resizeCanvas(int context, int width, int height);

    @Import(module = "page", name = "setPinned")
    static native void setPinned(int context, int object, boolean pinned);
}
