package dev.softgl.kernel;

import dev.softgl.memory.Heap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Read-only words that kernels find at a constant address. Each table is worked out when a kernel first needs it. */
public final class ConstantTables {
    private static final int BYTES = 8 << 10;

    private final Heap heap;
    private final int start;
    private final Map<Supplier<int[]>, Integer> addresses = new HashMap<>();
    private int used;

    /** Make it early, so that every worker has the same addresses, and thus writes a kernel with the same bytes. */
    public ConstantTables(Heap heap) {
        this.heap = heap;
        start = heap.allocate(BYTES);
    }

    int addressOf(Supplier<int[]> table) {
        return addresses.computeIfAbsent(table, source -> store(source.get()));
    }

    private int store(int[] words) {
        if (used + 4 * words.length > BYTES) {
            throw new IllegalStateException("the tables have outgrown their space");
        }
        int address = start + used;
        for (int i = 0; i < words.length; i++) {
            heap.memory().putInt(address + 4 * i, words[i]);
        }
        used += 4 * words.length;
        return address;
    }
}
