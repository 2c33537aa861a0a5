package dev.softgl.pipeline.layout;

/** What is logged of the fragments at one pixel: records of a tag and a word for each lane of the quad. */
public final class PixelLog {
    /** The address after the last record. */
    public static final int END = 0;
    /** The pixel's lane in its quad. */
    public static final int LANE = 4;
    /** Set if records were left out. */
    public static final int OVERFLOWED = 8;

    /** The vertices that were shaded last: four ids, then four of each coordinate in turn. */
    public static final int VERTICES = 16;

    public static final int RECORDS = VERTICES + 80;
    public static final int RECORD_BYTES = 20;
    /** Assignments may fill so much, which leaves room for the outputs. */
    public static final int ASSIGNMENTS_END = RECORDS + 40_000 * RECORD_BYTES;

    public static final int RECORDS_END = ASSIGNMENTS_END + 40_000 * RECORD_BYTES;
    public static final int BYTES = RECORDS_END + 2 * RECORD_BYTES;

    // The tags that are no index of the shader's. A fragment's records end with these, in this order.
    public static final int FRONT_FACING = -1;
    public static final int DEPTH = -2;
    public static final int STORED_DEPTH = -3;
    /** A bit for each sample that is covered; then those left by the shader, the stencil test and the depth test. */
    public static final int COVERED = -4;

    public static final int KEPT = -5;
    public static final int PASSED_STENCIL = -6;
    public static final int PASSED_DEPTH = -7;

    private PixelLog() {}
}
