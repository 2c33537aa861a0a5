package dev.softgl.pipeline.layout;

/** How a tile of a pass's targets was last drawn. */
public final class TileRecord {
    /** The textures that a pass can watch: of those, only the part that a tile read has to stay as it was. */
    public static final int WATCHED = 4;

    /** Sixteen bytes, of the batches that touched it. Zeros match nothing. */
    public static final int DIGEST = 0;
    /** The number of the latest survey when its pixels were last known to be right. */
    public static final int SURVEY = 16;
    /** How many draws' batches touch it; negative if it was kept. */
    public static final int WEIGHT = 20;
    /** For each watched texture, the least place that was read and then the greatest. See {@link Scratch#REACHES}. */
    public static final int REACHES = 32;

    public static final int BYTES = REACHES + 8 * WATCHED;

    private TileRecord() {}
}
