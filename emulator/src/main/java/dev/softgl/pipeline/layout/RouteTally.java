package dev.softgl.pipeline.layout;

import dev.softgl.kernel.Ints;

/** What has become of the quads for one fragment kernel. Threads may lose each other's counts, and no pixel depends on them. */
public final class RouteTally {
    /** About how many could have been in {@link Band}s, and the bits that all of their triangles' alignments have. */
    public static final int IN_BANDS = 0;

    public static final int COMMON_ALIGNMENT = 4;

    /** The bytes of those that were held, and of those that then turned out to be hidden. */
    public static final int HELD = 8;

    public static final int HIDDEN = 12;

    /** The bytes of those that were tested ahead of the shader, and of those that failed. */
    public static final int TESTED = 16;

    public static final int FAILED = 20;
    public static final int BYTES = 24;

    private RouteTally() {}

    /** Adds to {@link #HELD} or {@link #TESTED} and the word after it, if the draw has a tally. */
    public static void count(Ints state, int field, Ints all, Ints dropped) {
        Ints tally = state.load(DrawState.TALLY);
        tally.builder().when(tally.notEqualTo(0), () -> {
            tally.store(field, tally.load(field).plus(all));
            tally.store(field + 4, tally.load(field + 4).plus(dropped));
        });
    }
}
