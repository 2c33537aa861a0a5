package dev.softgl.pipeline.layout;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Ints;

/** A word for each tile of a layer, in which a clear of the whole layer leaves its stamp and a draw leaves 0. */
public final class Stamps {
    /**
     * A bit that no stamp has. It marks a tile that no pass has written, whose pages the system may not have mapped. To
     * read such a page before writing it takes a second fault, which interrupts every other core.
     */
    public static final int UNTOUCHED = 1;

    /** Another. It marks a tile that has not been written since it was last presented. */
    public static final int SHOWN = 2;

    /** And since it was last sent to other renderers. */
    public static final int SENT = 4;

    public static final int MARKS = UNTOUCHED | SHOWN | SENT;

    private static final int ROW_BYTES = 4 * Limits.MAX_SIZE / Tiles.WIDTH;

    private Stamps() {}

    public static int bytes(int width, int height) {
        return ofTile(0, width, height) + 4;
    }

    /** The address of the word of a pixel's tile. */
    public static int ofTile(int words, int x, int y) {
        return words + y / Tiles.HEIGHT * ROW_BYTES + x / Tiles.WIDTH * 4;
    }

    /** That of the current tile. */
    public static Ints ofTile(Ints words, Ints scratch) {
        return ofTile(words, scratch.fixed(Scratch.TILE_X), scratch.fixed(Scratch.TILE_Y));
    }

    public static Ints ofTile(Ints words, Ints x, Ints y) {
        return words.plus(y.shiftRight(Tiles.HEIGHT_SHIFT).times(ROW_BYTES))
                .plus(x.shiftRight(Tiles.WIDTH_SHIFT).times(4));
    }
}
