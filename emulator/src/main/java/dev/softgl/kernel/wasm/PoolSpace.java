package dev.softgl.kernel.wasm;

import dev.softgl.memory.Heap;
import java.util.Arrays;

/**
 * Places each kernel's constants by a hash of the kernel, whatever else the heap holds. So every worker writes the same
 * bytes for it, and a browser that finds a module already compiled in the process does not compile it again.
 */
final class PoolSpace {
    private static final int LINE = Heap.ALIGNMENT;
    private static final int LINES = 8192;
    private static final int TRIES = 8;

    private final Heap heap;
    private final int start;
    private final boolean[] taken = new boolean[LINES];

    /** Make it before anything else takes from the heap. */
    PoolSpace(Heap heap) {
        this.heap = heap;
        start = heap.allocate(LINE * LINES);
    }

    /** Where the space is crowded, the pool goes elsewhere in the heap. */
    Pool take(int bytes, int hash) {
        int lines = bytes / LINE + 1;
        int guess = hash;
        for (int tries = 0; tries < TRIES && lines < LINES; tries++) {
            guess = guess * 0x9e3779b1 + 1;
            int first = (guess >>> 8) % (LINES - lines);
            if (isFree(first, first + lines)) {
                Arrays.fill(taken, first, first + lines, true);
                return new Pool(start + first * LINE, lines);
            }
        }
        return new Pool(heap.allocate(bytes), 0);
    }

    void free(Pool pool) {
        if (pool.lines == 0) {
            heap.free(pool.address);
        } else {
            int first = (pool.address - start) / LINE;
            Arrays.fill(taken, first, first + pool.lines, false);
        }
    }

    private boolean isFree(int first, int end) {
        int line = first;
        while (line < end && !taken[line]) {
            line++;
        }
        return line == end;
    }

    /** {@code lines} are those that it has of the space. */
    record Pool(int address, int lines) {}
}
