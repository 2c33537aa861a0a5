package dev.softgl.pipeline.layout;

/** Two by two pixels of one primitive, queued for testing and shading. Its lanes are in the order of memory. */
public final class Quad {
    /** From the primitive's first vertex to the centre of the first pixel, in 256ths of a pixel. */
    public static final int OFFSET_X = 0;

    public static final int OFFSET_Y = 4;
    /** The address of the primitive's {@link Planes}. */
    public static final int PLANES = 8;
    /** A byte: the first pixel's place in the tile. */
    public static final int COLUMN = 12;

    public static final int ROW = 13;
    /** 16 bits: one for each lane, for each sample in turn. */
    public static final int COVERAGE = 14;

    public static final int BYTES = 16;

    private Quad() {}

    /** From a pixel's centre to a sample, in 256ths of a pixel: the standard rotated grid. */
    public static int sampleX(int sample) {
        return new int[] {-32, 96, -96, 32}[sample];
    }

    public static int sampleY(int sample) {
        return new int[] {-96, -32, 32, 96}[sample];
    }
}
