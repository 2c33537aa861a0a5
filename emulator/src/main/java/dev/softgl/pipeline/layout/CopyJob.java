package dev.softgl.pipeline.layout;

/** A rectangle of pixels to convert. Each job of the stage is a band of rows of one layer. */
public final class CopyJob {
    public static final int BAND_ROWS = 32;

    /** The address of the first pixel; for a scaled copy, of the source's pixel (0, 0). */
    public static final int SOURCE = 0;

    public static final int DESTINATION = 16;
    // After each of the two. The bytes of a row may be negative.
    public static final int ROW_BYTES = 4;
    public static final int SAMPLE_BYTES = 8;
    public static final int LAYER_BYTES = 12;

    public static final int WIDTH = 32;
    public static final int HEIGHT = 36;
    /** For each layer. */
    public static final int BANDS = 40;
    /** The bytes to the second layer that is averaged in. */
    public static final int PARTNER = 44;

    /** Floats for x and y: a scaled copy's pixel i lies at start + i * step in the source. */
    public static final int START = 48;

    public static final int STEP = 56;
    /** Floats: the source's last column and row. */
    public static final int LAST = 64;

    public static final int BYTES = 72;

    private CopyJob() {}
}
