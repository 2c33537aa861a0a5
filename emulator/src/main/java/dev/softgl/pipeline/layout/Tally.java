package dev.softgl.pipeline.layout;

/** What the checks of one stage of a program have counted. */
public final class Tally {
    /** The address of the checking routines' pools of constants. */
    public static final int POOLS = 0;
    /** Set when any entry has counted. */
    public static final int COUNTED = 4;
    /** Set when a NaN or an infinity reached an output, and there was no kernel to trace it. */
    public static final int UNTRACED = 8;

    /** For each lane in hand, its pixel and the word of one channel. */
    public static final int LANE_X = 16;

    public static final int LANE_Y = LANE_X + 4 * Scratch.MAX_LANES;
    public static final int LANE_WORDS = LANE_Y + 4 * Scratch.MAX_LANES;

    /** One for each bit of the channels that have bits, then one for each site: a count, and the first x and y. */
    public static final int ENTRIES = LANE_WORDS + 4 * Scratch.MAX_LANES;

    public static final int ENTRY_BYTES = 12;

    private Tally() {}
}
