package dev.softgl.webgl;

import dev.softgl.memory.Heap;
import dev.softgl.webgl.api.ContextAttributes;

/** The contexts of one memory, which share a budget. When it is short, the least recently used other one is lost. */
public final class ContextGroup {
    public static final long DEFAULT_BUDGET = 1L << 30;
    public static final int MAX_LIVE_CONTEXTS = 16;

    private final Heap heap;
    private long budget = DEFAULT_BUDGET;

    public ContextGroup(Heap heap) {
        this.heap = heap;
    }

    /** Limits the bytes of all buffers and surfaces together. It applies to later allocations. */
    public void setBudget(long bytes) {
        budget = bytes;
    }

    /**
     * Makes a context for a canvas of the given size.
     *
     * @param version 1 or 2
     * @return null if that version is not available, or not even the smallest drawing buffer fits
     */
    public Context create(int version, ContextAttributes attributes, int width, int height, ContextHost host) {
        return null;
    }
}
