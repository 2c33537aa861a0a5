package dev.softgl.worker.team;

import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;
import dev.softgl.render.TileSet;
import java.util.List;

/** One worker's pixels of a frame, which travel without gaps. */
final class FrameShare {
    private final List<Rect> runs;
    private final int width;
    private final int height;

    FrameShare(TileSet tiles, int width, int height) {
        runs = tiles.runs(new Rect(0, 0, width, height));
        this.width = width;
        this.height = height;
    }

    int bytes() {
        int bytes = 0;
        for (Rect run : runs) {
            bytes += 4 * run.width() * run.height();
        }
        return bytes;
    }

    void pack(Memory memory, int frame, int packed) {
        copy(memory, frame, packed, true);
    }

    void unpack(Memory memory, int packed, int frame) {
        copy(memory, frame, packed, false);
    }

    /** A frame has its top row first. */
    private void copy(Memory memory, int frame, int packed, boolean packing) {
        int next = packed;
        for (Rect run : runs) {
            int length = 4 * run.width();
            for (int y = height - run.y() - run.height(); y < height - run.y(); y++, next += length) {
                int row = frame + 4 * (y * width + run.x());
                memory.copy(packing ? row : next, packing ? next : row, length);
            }
        }
    }
}
