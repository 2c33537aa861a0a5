package dev.softgl.pipeline.layout;

/** What has become of the quads for one fragment kernel. Threads may lose each other's counts, and no pixel depends on them. */
public final class RouteTally {
    /** About how many could have been in {@link Band}s, and the bits that all of their triangles' alignments have. */
    public static final int IN_BANDS = 0;

    public static final int COMMON_ALIGNMENT = 4;

    /** The bytes of those that were held, and of those that then turned out to be hidden. */
    public static final int HELD = 8;

    public static final int HIDDEN = 12;
    public static final int BYTES = 16;

    private RouteTally() {}
}
