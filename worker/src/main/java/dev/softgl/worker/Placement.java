package dev.softgl.worker;

import dev.softgl.command.Channel;

/**
 * The way from one context to its renderer, wherever that runs. Like the renderer's own methods, these may throw {@code
 * KernelFault} or {@code OutOfMemoryException}, after which the placement can only be disposed of.
 */
public interface Placement extends Channel {
    /** More would add latency and no speed. */
    int MAX_FRAMES_IN_FLIGHT = 2;

    /** Where commands are carried out. */
    enum Kind {
        INLINE,
        WORKER,
        SHARED
    }

    Kind kind();

    /** How many threads render. */
    int threads();

    /** Starts what was submitted, without waiting for it. */
    void flush();

    /** Starts what was submitted, which ends in a frame. */
    void endFrame();

    /** Runs an action, now or later, once reading what was submitted into buffers would take no rendering. */
    void fence(Runnable reached);

    /** The frames that have been ended, and have neither come out nor been skipped. */
    int framesInFlight();

    /** Whether a frame in flight is nearly done, and its workers would then wait for the page to draw another. */
    default boolean wantsNextFrame() {
        return false;
    }

    /** A helper thread has come up or has died. Called between tasks. */
    default void workersChanged() {}

    /** Does on this thread whatever helper threads have not done. */
    default void drain() {
        finish();
    }

    /** A helper thread has finished something: takes its results, or its fault. */
    default void poll() {}

    void dispose();
}
