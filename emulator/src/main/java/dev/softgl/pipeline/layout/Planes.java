package dev.softgl.pipeline.layout;

/**
 * How values vary over a primitive. Four primitives are set up at once, so their words alternate, and a primitive's
 * fields are 16 bytes apart. A plane is the value at the first vertex, then its change for a 256th of a pixel in x and
 * in y. A varying's changes are yet to be multiplied by w, so one that is constant comes out exact.
 */
public final class Planes {
    public static final int SLOPE_X = 16;
    public static final int SLOPE_Y = 32;
    public static final int PLANE_BYTES = 48;

    public static final int DEPTH = 0;
    /** For a point, the slope in x is that of gl_PointCoord. */
    public static final int INVERSE_W = 48;
    /** 1 or 0. */
    public static final int FRONT = 96;
    /** For each sample, its depth less that at the pixel's centre. */
    public static final int SAMPLE_DEPTHS = 112;
    /** A plane for each word of a vertex's varyings. */
    public static final int VARYINGS = 176;

    private Planes() {}
}
