package dev.softgl.render;

import dev.softgl.memory.Heap;

/** A buffer's bytes. They move when they are written while a stage still reads them. */
final class Buffer extends Resource {
    /** Bytes known to hold no restart index of that size. */
    int plainStart;

    int plainEnd;
    int plainIndexBytes;

    Buffer(Heap heap, int size) {
        block = heap.allocateZeroed(size);
        bytes = size;
    }
}
