package dev.softgl.memory;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A best-fit allocator over the top of a {@link Memory}. Its books are Java objects, out of the kernels' reach. Frames ask
 * for the same sizes again and again, so a freed block waits as it is, and joins its neighbours only to spare new memory.
 */
public final class Heap {
    /** Blocks start on cache lines, so that threads which write neighbours do not contend. */
    public static final int ALIGNMENT = 64;

    static final int LIMIT = Integer.MAX_VALUE - 0xffff;

    private final Memory memory;
    // Keys count cache lines, since TeaVM's maps look only at the lowest bits of a hash.
    private final Map<Integer, Integer> sizeByAddress = new HashMap<>();
    private final Map<Integer, ArrayDeque<Integer>> waitingBySize = new HashMap<>();

    private final TreeMap<Integer, Integer> freeByAddress = new TreeMap<>();
    /** Keys are size * 2^32 + address. */
    private final TreeMap<Long, Integer> freeBySize = new TreeMap<>();

    /** The memory reaches a little further, since kernels read whole vectors. */
    private int top;

    /** No block has ever reached this address, so the memory from here on is zero, and the system has not paged it in. */
    private int untouched;

    private long bytesInUse;

    /** Manages the addresses from {@code start} up. No block is at address 0. */
    public Heap(Memory memory, int start) {
        this.memory = memory;
        top = (int) align(Math.max(start, 1));
    }

    public Memory memory() {
        return memory;
    }

    public long bytesInUse() {
        return bytesInUse;
    }

    /**
     * Returns the address of a block with stale contents.
     *
     * @throws OutOfMemoryException if the memory cannot grow enough; nothing has changed then
     */
    public int allocate(long bytes) {
        long size = align(Math.max(bytes, 1));
        if (bytes < 0 || bytes > LIMIT) {
            throw new OutOfMemoryException(bytes);
        }
        ArrayDeque<Integer> waiting = waitingBySize.get((int) (size / ALIGNMENT));
        int address = waiting == null || waiting.isEmpty() ? carve(size) : waiting.pop();
        if (address == 0) {
            throw new OutOfMemoryException(bytes);
        }
        sizeByAddress.put(address / ALIGNMENT, (int) size);
        bytesInUse += size;
        return address;
    }

    public int allocateZeroed(long bytes) {
        int zeroFrom = untouched;
        int address = allocate(bytes);
        memory.fill(address, (int) Math.max(0, Math.min(align(bytes), zeroFrom - address)), 0);
        return address;
    }

    /** Gives a block back. Address 0 is ignored. */
    public void free(int address) {
        if (address == 0) {
            return;
        }
        int size = sizeByAddress.remove(address / ALIGNMENT);
        bytesInUse -= size;
        waitingBySize
                .computeIfAbsent(size / ALIGNMENT, lines -> new ArrayDeque<>())
                .push(address);
    }

    /** Returns 0 if there is no room. */
    private int carve(long size) {
        Long fit = freeBySize.ceilingKey(size << 32);
        if (fit != null) {
            int address = (int) (long) fit;
            int rest = takeFree(address) - (int) size;
            if (rest > 0) {
                addFree(address + (int) size, rest);
            }
            return address;
        }
        if (top + size > untouched && !waitingBySize.isEmpty()) {
            waitingBySize.forEach((lines, blocks) -> blocks.forEach(block -> join(block, lines * ALIGNMENT)));
            waitingBySize.clear();
            return carve(size);
        }
        if (top + size >= LIMIT || !memory.reserve((int) (top + size) + ALIGNMENT)) {
            return 0;
        }
        top += (int) size;
        untouched = Math.max(untouched, top);
        return top - (int) size;
    }

    private void join(int address, int size) {
        int start = address;
        int end = address + size;
        Integer before = freeByAddress.floorKey(start);
        if (before != null && before + freeByAddress.get(before) == start) {
            start -= takeFree(before);
        }
        if (freeByAddress.containsKey(end)) {
            end += takeFree(end);
        }
        if (end == top) {
            top = start;
        } else {
            addFree(start, end - start);
        }
    }

    private void addFree(int address, int size) {
        freeByAddress.put(address, size);
        freeBySize.put((long) size << 32 | address, size);
    }

    private int takeFree(int address) {
        int size = freeByAddress.remove(address);
        freeBySize.remove((long) size << 32 | address);
        return size;
    }

    private static long align(long bytes) {
        return (bytes + ALIGNMENT - 1) & -ALIGNMENT;
    }
}
