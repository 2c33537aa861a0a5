package dev.softgl.pipeline.layout;

/**
 * The grid of tiles. A box of tiles is four bytes: its first column and row, and 127 minus its last column and row. So
 * a tile is in a box if no byte of the tile's own box is smaller, which one subtraction shows.
 */
public final class Tiles {
    public static final int WIDTH_SHIFT = 7;
    public static final int HEIGHT_SHIFT = 6;
    public static final int WIDTH = 1 << WIDTH_SHIFT;
    public static final int HEIGHT = 1 << HEIGHT_SHIFT;
    public static final int QUADS = WIDTH * HEIGHT / 4;
    public static final int EMPTY_BOX = 0x7f7f7f7f;

    private Tiles() {}

    public static int columns(int width) {
        return (width + WIDTH - 1) / WIDTH;
    }

    public static int rows(int height) {
        return (height + HEIGHT - 1) / HEIGHT;
    }

    /** The box around pixels, given inclusive bounds. */
    public static int box(int left, int bottom, int right, int top) {
        return left >> WIDTH_SHIFT
                | bottom >> HEIGHT_SHIFT << 8
                | 127 - (right >> WIDTH_SHIFT) << 16
                | 127 - (top >> HEIGHT_SHIFT) << 24;
    }
}
