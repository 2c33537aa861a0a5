package dev.softgl.pipeline.layout;

/**
 * Rows of quads that one triangle covers wholly, and that are shaded without a queue. The triangle's
 * <em>alignment</em> says which varyings are constant down a column or along a row, as in a full-screen pass.
 */
public final class Band {
    /** Of quads. */
    public static final int ROWS = 4;

    public static final int IN_A_TILE = Tiles.HEIGHT / 2 / ROWS;

    /** The words of a vertex's varyings that an alignment has bits for. */
    public static final int WORDS = 15;

    /** Set if w is constant. If not, the alignment is 0. */
    public static final int ALIGNED = 1 << 2 * WORDS;

    private Band() {}

    /** The bit of an alignment which says that a word does not change along an axis. */
    public static int levelAlong(int axis, int word) {
        return word < WORDS ? 1 << axis * WORDS + word : 0;
    }

    /** The mark of a value in a band that changes along an axis. */
    public static int changesAlong(int axis) {
        return 1 << axis;
    }
}
