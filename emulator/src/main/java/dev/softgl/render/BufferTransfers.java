package dev.softgl.render;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;

/** Moves bytes into, between and out of buffers, without waiting for the stages that use them. */
final class BufferTransfers {
    /** Keeping up to this much of a buffer in a new copy costs less than closing the pass. */
    static final int WORTH_COPYING = 32 << 10;

    private final Heap heap;
    private final Memory memory;
    private final Timeline timeline;

    BufferTransfers(Heap heap, Timeline timeline) {
        this.heap = heap;
        this.memory = heap.memory();
        this.timeline = timeline;
    }

    void write(Buffer buffer, int offset, int length, int payload) {
        buffer.plainEnd = 0;
        if (Work.isPending(buffer.lastUse)
                && !Work.isPending(buffer.lastWrite)
                && buffer.bytes - length <= WORTH_COPYING) {
            int fresh = heap.allocate(buffer.bytes);
            memory.copy(buffer.block, fresh, offset);
            memory.copy(buffer.block + offset + length, fresh + offset + length, buffer.bytes - offset - length);
            timeline.release(buffer, fresh);
        }
        timeline.precede(buffer, true);
        if (!Work.isPending(buffer.lastUse)) {
            memory.copy(payload, buffer.block + offset, length);
            return;
        }
        Strips strips = new Strips(timeline, memory, 1);
        strips.addBytes(timeline.keep(strips.work, payload, length), buffer.block + offset, length);
        timeline.use(strips.work, buffer, true);
        timeline.submit(strips.work);
    }

    void copy(Buffer source, int sourceOffset, Buffer destination, int destinationOffset, int length) {
        timeline.precede(source, false);
        timeline.precede(destination, true);
        Strips strips = new Strips(timeline, memory, 1);
        strips.addBytes(source.block + sourceOffset, destination.block + destinationOffset, length);
        timeline.use(strips.work, source, false);
        timeline.use(strips.work, destination, true);
        timeline.submit(strips.work);
    }

    void read(Buffer buffer, int offset, int length, int address) {
        timeline.awaitWrites(buffer);
        memory.copy(buffer.block + offset, address, length);
    }
}
