package dev.softgl.pipeline.layout;

/**
 * A shaded vertex. Its varyings follow in vectors of four: the interpolated ones, then the flat ones. A point's last word
 * is half its size, in 256ths of a pixel.
 */
public final class Vertex {
    /**
     * In 256ths of a pixel, above a byte with a bit for each clipping plane that the vertex is outside. In the outline of a
     * triangle, that byte is 1 if the triangle faces front.
     */
    public static final int X = 0;

    public static final int Y = 4;
    public static final int DEPTH = 8;

    public static final int INVERSE_W = 12;

    public static final int VARYINGS = 16;

    /**
     * Primitives are clipped to these window coordinates. With the rounding of clipping they stay less than 2^14 pixels
     * apart, so an edge's extent has 22 bits.
     */
    public static final int GUARD_LOW = -4000;

    public static final int GUARD_HIGH = 12192;

    private Vertex() {}
}
