package dev.softgl.pipeline.layout;

/** The stages that wait, shared by all threads and guarded by a spin lock. */
public final class Queue {
    public static final int MAX_THREADS = 64;

    public static final int LOCK = 0;
    public static final int HEAD = 4;
    public static final int TAIL = 8;
    /** The serial of the last stage done. */
    public static final int COMPLETED = 12;

    /** Changes whenever new jobs open. Waiting threads watch it, so it has a cache line of its own. */
    public static final int PHASE = 64;
    /** The address of each thread's {@link Scratch}. */
    public static final int SCRATCHES = 128;

    /** For each thread, the first of the open jobs that are meant for it, and their end. */
    public static final int SHARES = SCRATCHES + 4 * MAX_THREADS;

    public static final int BYTES = SHARES + 8 * MAX_THREADS;

    private Queue() {}
}
