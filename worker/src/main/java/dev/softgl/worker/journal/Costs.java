package dev.softgl.worker.journal;

import dev.softgl.command.Topology;

/**
 * Guesses at the time of work, in nanoseconds on one core. They choose between ways to the same bytes, and are fitted
 * to the scenes {@code layers}, {@code blur} and {@code mesh}, and to three.js's post-processing.
 */
final class Costs {
    static final double CLEARED_BYTE = 0.05;
    static final double COPIED_BYTE = 0.2;
    /** Out of one worker's memory and into another's. */
    private static final double SENT_BYTE = 0.25;
    /** For workers to meet. */
    private static final double MEETING = 200_000;
    /** To decode commands that only set state. */
    static final double REPLAYED_BYTE = 3;

    /** However many triangles a run of draws has, they are taken to cover its area no more often than this. */
    static final int OVERDRAW = 3;

    private static final int PIXELS_OF_POINT_OR_LINE = 32;

    private Costs() {}

    static double exchange(Access tiles) {
        return MEETING + SENT_BYTE * tiles.bytes();
    }

    static double vertices(int instructions, double count) {
        return 1000 + count * (15 + 0.05 * instructions);
    }

    static double pixel(int instructions) {
        return 2 + 0.022 * instructions;
    }

    /** The pixels that a draw is taken to cover, of so many. */
    static double coverage(Topology topology, double primitives, double pixels) {
        return topology.corners() == 3 ? pixels : Math.min(OVERDRAW * pixels, primitives * PIXELS_OF_POINT_OR_LINE);
    }
}
