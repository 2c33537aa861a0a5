package dev.softgl.webgl;

import dev.softgl.memory.Heap;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.internal.WebGLContext;
import dev.softgl.webgl.internal.core.Budget;
import dev.softgl.webgl.internal.core.Feature;
import java.util.List;

/** The contexts of one memory, which share a budget. When it is short, the least recently used other one is lost. */
public final class ContextGroup {
    public static final long DEFAULT_BUDGET = 1L << 30;
    public static final int MAX_LIVE_CONTEXTS = 16;

    private final Budget budget;

    public ContextGroup(Heap heap) {
        budget = new Budget(heap, DEFAULT_BUDGET, MAX_LIVE_CONTEXTS);
    }

    /** Throws what {@link Context#setWithoutExtensions} would. */
    public static void checkExtensionNames(List<String> names) {
        names.forEach(Feature::named);
    }

    /** Limits the bytes of all buffers and surfaces together. It applies to later allocations. */
    public void setBudget(long bytes) {
        budget.setLimit(bytes);
    }

    /** Outside a browser, only the budget limits the number of live contexts. */
    public void allowAnyNumber() {
        budget.setMaxContexts(Integer.MAX_VALUE);
    }

    /**
     * Makes a context for a canvas of the given size.
     *
     * @param version 1 or 2
     * @return null if not even the smallest drawing buffer fits
     */
    public Context create(int version, ContextAttributes attributes, int width, int height, ContextHost host) {
        return WebGLContext.create(budget, version, attributes, width, height, host);
    }
}
