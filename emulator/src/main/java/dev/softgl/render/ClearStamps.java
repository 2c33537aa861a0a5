package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.pipeline.layout.Tiles;
import java.util.Arrays;

/**
 * Spares a target the clearing of tiles that nothing has been drawn in. It chooses the stamp that a clear leaves in the
 * target's {@link Stamps}, which changes with the colour, and after any write that leaves no mark there. The same words spare
 * frames and other workers the copying of tiles that they have.
 */
final class ClearStamps {
    /** Fills the words of a new surface, whose zeros are as good as a clear. Clearing it again would page it all in. */
    static final int FIRST_STAMP_BYTE = Stamps.UNTOUCHED;

    final Marks shown = new Marks();
    final Marks sent = new Marks();

    private int stamp = FIRST_STAMP_BYTE * 0x01010101 & ~Stamps.MARKS;
    private int[] color = new int[4];
    /** The version of the surface up to which the words account for every write. */
    private long version;

    /** Returns the stamp of a clear that took the surface from one version to another. */
    int cleared(int[] value, long earlier, long later) {
        if (version != earlier || !Arrays.equals(value, color)) {
            stamp += Stamps.MARKS + 1;
            color = value;
        }
        version = later;
        return stamp;
    }

    /** Whether the words say that a pixel's tile is all zeros, in a version of the surface. No stage may be pending. */
    boolean showZeros(Memory memory, int words, int x, int y, long surfaceVersion) {
        return version == surfaceVersion
                && (color[0] | color[1] | color[2] | color[3]) == 0
                && (memory.getInt(Stamps.ofTile(words, x, y)) & ~Stamps.MARKS) == stamp;
    }

    /** Does what a draw does to the words of an area's tiles. No stage may be pending. */
    static void remove(Memory memory, int words, Rect area) {
        for (int y = area.y() & -Tiles.HEIGHT; y < area.y() + area.height(); y += Tiles.HEIGHT) {
            int first = Stamps.ofTile(words, area.x(), y);
            memory.fill(first, Stamps.ofTile(words, area.x() + area.width() - 1, y) + 4 - first, 0);
        }
    }

    /** Reports writes that keep the words up to date. */
    void drawn(long earlier, long later) {
        version = version == earlier ? later : version;
    }

    /** A bit of the words, which is set when a tile is copied somewhere and lasts until the tile is written. */
    final class Marks {
        private Object receiver;
        private long markedVersion;

        /** Notes that a version of the surface is being copied, and returns whether that receiver has the marked tiles. */
        boolean renew(Object next, long surfaceVersion) {
            // The words miss some writes. They count again from a clear with a new stamp, which overwrites them all.
            boolean hold = next == receiver && (surfaceVersion == version || surfaceVersion == markedVersion);
            receiver = next;
            markedVersion = surfaceVersion;
            return hold;
        }
    }
}
