package dev.softgl.render;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;

/** A buffer's bytes. They move when they are written while a stage still reads them. */
final class Buffer extends Resource {
    /** Bytes known to hold no restart index of that size. */
    int plainStart;

    int plainEnd;
    int plainIndexBytes;

    /** Whether it has ever been written between the draws of a pass. */
    boolean isStreamed;
    /** The bytes that draws may still take {@link BufferCopies} of, until it is written again. */
    int allowance;

    Buffer(Heap heap, int size) {
        block = heap.allocateZeroed(size);
        bytes = size;
    }

    /** The unsigned index of so many bytes at an offset. */
    int index(Memory memory, int offset, int indexBytes) {
        return memory.getInt(block + offset) & greatestIndex(indexBytes);
    }

    /** All ones, which is also the index that restarts a primitive. */
    static int greatestIndex(int indexBytes) {
        return -1 >>> 32 - 8 * indexBytes;
    }
}
