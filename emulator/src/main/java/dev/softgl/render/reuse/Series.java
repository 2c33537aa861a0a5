package dev.softgl.render.reuse;

import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.TileRecord;
import dev.softgl.pipeline.layout.Tiles;

/** The passes that start with one target, frame after frame, and their {@link TileRecord}s. */
final class Series {
    final Rect area;
    final int columns;
    final Pace pace = new Pace();
    /** The version of each target when the last pass ended. No two writes give the same, so they name the surfaces too. */
    long[] versions = {};
    /** Changes whenever the records may not tell what the targets hold. */
    int era;

    private final int bytes;
    private int records;

    Series(int width, int height) {
        area = new Rect(0, 0, width, height);
        columns = Tiles.columns(width);
        bytes = columns * Tiles.rows(height) * TileRecord.BYTES;
    }

    int records(Heap heap) {
        if (records == 0) {
            records = heap.allocateZeroed(bytes);
        }
        return records;
    }

    /** Tells the pace what a finished pass has kept. A later one may be running, which can only blur the figures. */
    void review(Memory memory) {
        int kept = 0;
        int whole = 0;
        for (int record = records; records != 0 && record < records + bytes; record += TileRecord.BYTES) {
            int weight = memory.getInt(record + TileRecord.WEIGHT);
            memory.putInt(record + TileRecord.WEIGHT, 0);
            kept += Math.max(-weight, 0);
            whole += Math.abs(weight);
        }
        pace.judge(kept, whole);
    }

    /** Accounts for a write to part of a target, if that was as the last pass left it. */
    void forget(Memory memory, Rect written, long earlier, long later) {
        for (int target = 0; target < versions.length; target++) {
            versions[target] = versions[target] == earlier ? later : versions[target];
        }
        Rect part = written.intersect(area);
        if (records == 0 || part.isEmpty()) {
            return;
        }
        int first = part.x() / Tiles.WIDTH;
        int count = (part.x() + part.width() - 1) / Tiles.WIDTH - first + 1;
        for (int row = part.y() / Tiles.HEIGHT; row * Tiles.HEIGHT < part.y() + part.height(); row++) {
            memory.fill(records + (row * columns + first) * TileRecord.BYTES, count * TileRecord.BYTES, 0);
        }
    }

    void free(Heap heap) {
        heap.free(records);
        records = 0;
    }
}
