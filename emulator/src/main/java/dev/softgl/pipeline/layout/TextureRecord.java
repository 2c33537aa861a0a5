package dev.softgl.pipeline.layout;

/**
 * A texture as a sampler sees it: a header, then each level, with the last one twice.
 *
 * <p>Every layer of a surface has an apron one texel wide. It holds what filtering finds beyond the edge, the opposite
 * edge or a cube's next face, so the four texels of a bilinear lookup are always neighbours in memory.
 */
public final class TextureRecord {
    /** Floats, of the base level: width, width, height, height. */
    public static final int SIZES = 0;

    public static final int BASE_DEPTH = 16;
    public static final int MIN_LOD = 20;
    public static final int MAX_LOD = 24;
    /** A float. */
    public static final int LAST_LEVEL = 28;

    public static final int ANISOTROPY = 32;
    public static final int LEVEL_COUNT = 36;
    /** Of a watched texture: the offset of its entry in {@link Scratch#REACHES}. */
    public static final int REACH = 40;

    public static final int LEVELS = 64;

    // In a level.
    /** The address of texel (-1, -1), for each face. */
    public static final int CORNERS = 0;
    /** 1 in the low half, and the texels from a row to the next in the high half. */
    public static final int STEPS = 24;

    public static final int ROW_BYTES = 28;
    public static final int LAYER_BYTES = 32;
    /** Three integers. */
    public static final int SIZE = 36;
    /** Three floats. */
    public static final int FLOAT_SIZE = 48;
    /** Three floats: 256 times the size. */
    public static final int FINE_SIZE = 60;

    public static final int LEVEL_BYTES = 128;

    private TextureRecord() {}
}
