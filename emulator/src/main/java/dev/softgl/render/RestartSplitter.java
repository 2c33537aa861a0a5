package dev.softgl.render;

import dev.softgl.command.Topology;
import dev.softgl.memory.Memory;

/** Splits an indexed draw at its restart indices, and remembers which of a buffer's bytes have none. */
final class RestartSplitter {
    private final Memory memory;
    private final Timeline timeline;
    private final DrawPlanner planner;

    RestartSplitter(Memory memory, Timeline timeline, DrawPlanner planner) {
        this.memory = memory;
        this.timeline = timeline;
        this.planner = planner;
    }

    void draw(Topology topology, Buffer indices, int bytes, int offset, int count, int instances, int drawId) {
        int end = offset + count * bytes;
        if (bytes != indices.plainIndexBytes || offset < indices.plainStart || end > indices.plainEnd) {
            timeline.awaitWrites(indices);
            if (nextRestart(indices, bytes, offset, end) < end) {
                drawRuns(topology, indices, bytes, offset, end, instances, drawId);
                return;
            }
            boolean joins = bytes == indices.plainIndexBytes
                    && offset <= indices.plainEnd
                    && end >= indices.plainStart
                    && indices.plainEnd > 0;
            indices.plainStart = joins ? Math.min(offset, indices.plainStart) : offset;
            indices.plainEnd = joins ? Math.max(end, indices.plainEnd) : end;
            indices.plainIndexBytes = bytes;
        }
        planner.draw(topology, indices, offset, count, 0, instances, drawId);
    }

    /** An instance is drawn whole before the next. */
    private void drawRuns(
            Topology topology, Buffer indices, int bytes, int offset, int end, int instances, int drawId) {
        for (int instance = 0; instance < instances; instance++) {
            for (int start = offset; start < end; ) {
                int stop = nextRestart(indices, bytes, start, end);
                planner.draw(topology, indices, start, (stop - start) / bytes, instance, instance + 1, drawId);
                start = stop + bytes;
            }
        }
    }

    private int nextRestart(Buffer indices, int bytes, int from, int end) {
        int restart = Buffer.greatestIndex(bytes);
        int offset = from;
        while (offset < end && indices.index(memory, offset, bytes) != restart) {
            offset += bytes;
        }
        return offset;
    }
}
