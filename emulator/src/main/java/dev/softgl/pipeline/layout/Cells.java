package dev.softgl.pipeline.layout;

/** When each square of a texture last changed: a header, then the cells row by row. */
public final class Cells {
    public static final int SIZE_SHIFT = 5;
    /** The texels along a cell's side. */
    public static final int SIZE = 1 << SIZE_SHIFT;

    public static final int COLUMNS = 0;
    public static final int ROWS = 4;
    public static final int FIRST = 32;

    // In a cell.
    /** Sixteen bytes, of its texels. */
    public static final int DIGEST = 0;
    /** The number of the last survey that found another digest. */
    public static final int CHANGED = 16;

    /** The digest of the rows that a survey has got through; otherwise zeros. */
    public static final int PARTIAL = 32;

    public static final int CELL_BYTES = 48;

    // The arguments of the stage that surveys a texture.
    public static final int SURVEYED = Stage.ARGUMENTS;
    public static final int SURVEY = Stage.ARGUMENTS + 4;
    public static final int TEXELS = Stage.ARGUMENTS + 8;
    public static final int ROW_BYTES = Stage.ARGUMENTS + 12;
    public static final int TEXEL_BYTES = Stage.ARGUMENTS + 16;
    public static final int WIDTH = Stage.ARGUMENTS + 20;
    public static final int HEIGHT = Stage.ARGUMENTS + 24;
    public static final int STAGE_BYTES = Stage.ARGUMENTS + 28;

    private Cells() {}
}
