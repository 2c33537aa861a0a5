package dev.softgl.pipeline.layout;

/** Quads of one batch that have passed their tests, and wait to be shaded in case later ones hide them. */
public final class HeldRun {
    public static final int BATCH = 0;
    /** The address of the first {@link Quad}, and that after the last. */
    public static final int START = 4;

    public static final int END = 8;
    public static final int BYTES = 12;

    private HeldRun() {}
}
