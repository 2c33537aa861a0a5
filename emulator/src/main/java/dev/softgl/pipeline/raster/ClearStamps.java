package dev.softgl.pipeline.raster;

import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.kernel.Ints;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Tiles;
import java.util.Arrays;

/**
 * Spares a target the clearing of tiles that nothing has been drawn in. Each tile has a word, in which a clear of
 * the whole surface leaves its stamp and a draw leaves 0. The stamp changes with the colour, and after any other write.
 */
public final class ClearStamps {
    /** Fills the words of a new surface, whose zeros are as good as a clear. Clearing it again would page it all in. */
    public static final int FIRST_STAMP_BYTE = 1;

    private static final int ROW_BYTES = 4 * Limits.MAX_SIZE / Tiles.WIDTH;

    private int stamp = FIRST_STAMP_BYTE * 0x01010101;
    private int[] color = new int[4];
    /** The version of the surface up to which the words account for every write. */
    private long version;

    public static int bytes(int height) {
        return ROW_BYTES * (height / Tiles.HEIGHT + 1);
    }

    /** The address of the current tile's word. */
    static Ints ofTile(Ints words, Ints scratch) {
        return words.plus(scratch.fixed(Scratch.TILE_Y)
                        .shiftRight(Tiles.HEIGHT_SHIFT)
                        .times(ROW_BYTES))
                .plus(scratch.fixed(Scratch.TILE_X)
                        .shiftRight(Tiles.WIDTH_SHIFT)
                        .times(4));
    }

    /** Returns the stamp of a clear that took the surface from one version to another. */
    public int cleared(int[] value, long earlier, long later) {
        if (version != earlier || !Arrays.equals(value, color)) {
            stamp++;
            color = value;
        }
        version = later;
        return stamp;
    }

    /** Whether the words say that a pixel's tile is all zeros, in a version of the surface. No stage may be pending. */
    public boolean showZeros(Memory memory, int words, int x, int y, long surfaceVersion) {
        return version == surfaceVersion
                && (color[0] | color[1] | color[2] | color[3]) == 0
                && memory.getInt(ofTile(words, x, y)) == stamp;
    }

    /** Does what a draw does to the words of an area's tiles. No stage may be pending. */
    public static void remove(Memory memory, int words, Rect area) {
        for (int y = area.y() & -Tiles.HEIGHT; y < area.y() + area.height(); y += Tiles.HEIGHT) {
            int first = ofTile(words, area.x(), y);
            memory.fill(first, ofTile(words, area.x() + area.width() - 1, y) + 4 - first, 0);
        }
    }

    private static int ofTile(int words, int x, int y) {
        return words + y / Tiles.HEIGHT * ROW_BYTES + x / Tiles.WIDTH * 4;
    }

    /** Reports writes that keep the words up to date. */
    public void drawn(long earlier, long later) {
        version = version == earlier ? later : version;
    }
}
