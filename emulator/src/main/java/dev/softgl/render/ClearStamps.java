package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.pipeline.layout.Tiles;
import java.util.Arrays;

/**
 * Spares a target the clearing of tiles that nothing has been drawn in. It chooses the stamp that a clear leaves in the
 * target's {@link Stamps}, which changes with the colour, and after any write that leaves no mark there. The same words spare
 * a frame the copying of tiles that have not been written.
 */
final class ClearStamps {
    /** Fills the words of a new surface, whose zeros are as good as a clear. Clearing it again would page it all in. */
    static final int FIRST_STAMP_BYTE = Stamps.UNTOUCHED;

    private int stamp = FIRST_STAMP_BYTE * 0x01010101 & ~Stamps.MARKS;
    private int[] color = new int[4];
    /** The version of the surface up to which the words account for every write. */
    private long version;
    /** And that from which they do. */
    private long firstVersion;

    /** The frame that the tiles were last marked for, and the surface's version then. */
    private Frame frame;

    private long versionInFrame;

    /** Returns the stamp of a clear that took the surface from one version to another. */
    int cleared(int[] value, long earlier, long later) {
        if (version != earlier || !Arrays.equals(value, color)) {
            stamp += Stamps.MARKS + 1;
            color = value;
        }
        firstVersion = version == earlier ? firstVersion : earlier;
        version = later;
        return stamp;
    }

    /** Notes that a version of the surface goes to a frame, and returns whether that has the tiles marked as shown. */
    boolean showIn(Frame next, long surfaceVersion) {
        boolean isAccounted = version == surfaceVersion && firstVersion <= versionInFrame;
        boolean hasMarked = next == frame && (isAccounted || surfaceVersion == versionInFrame);
        frame = next;
        versionInFrame = surfaceVersion;
        return hasMarked;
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
}
