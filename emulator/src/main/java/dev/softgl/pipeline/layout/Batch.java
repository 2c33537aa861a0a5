package dev.softgl.pipeline.layout;

/** A run of one draw's primitives, or a clear: the unit that is assembled, and then visited by each tile it touches. */
public final class Batch {
    public static final int MAX_PRIMITIVES = 2048;
    /** Six planes cut a triangle to at most nine corners. */
    public static final int MAX_CLIPPED_CORNERS = 9;

    public static final int MAX_PIECES = MAX_CLIPPED_CORNERS - 2;

    /** The kernel (batch, scratch) that assembles it and returns its {@link Tiles} box, or 0 if the box is known. */
    public static final int ASSEMBLER = 0;
    /** The kernel (batch, scratch) that draws its part of a tile. */
    public static final int PAINTER = 4;
    /** A {@link DrawState}, or a {@link ClearJob}. */
    public static final int STATE = 8;

    public static final int UNIFORMS = 12;
    /** The draw's first vertex, or the address of its first index. */
    public static final int FIRST = 16;
    /** The vertices or indices of the whole draw. */
    public static final int COUNT = 20;

    public static final int FIRST_PRIMITIVE = 24;
    /** For each instance. */
    public static final int PRIMITIVES = 28;

    public static final int FIRST_INSTANCE = 32;
    public static final int INSTANCES = 36;
    public static final int DRAW_ID = 40;

    /** Set by the assembler: 16 bytes a primitive, the addresses of three vertices, the provoking one last, and 1 if it faces front. */
    public static final int VISIBLE = 44;
    /** Set by the assembler: a {@link Tiles} box a primitive. */
    public static final int BOXES = 48;

    public static final int VISIBLE_COUNT = 52;

    public static final int BYTES = 64;

    private Batch() {}

    /** The most arena that a primitive can need: its own vertices, those of clipping, and a record for each piece. */
    public static int worstBytes(int vertexBytes) {
        return (3 + MAX_CLIPPED_CORNERS) * vertexBytes + MAX_PIECES * 20;
    }

    /** What a batch can need beyond that, as whole vectors are written. */
    public static int slackBytes(int vertexBytes) {
        return 16 * vertexBytes + 256;
    }
}
