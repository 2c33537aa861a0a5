package dev.softgl.render;

import dev.softgl.kernel.ConstantTables;
import dev.softgl.kernel.Engine;
import dev.softgl.memory.Heap;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.schedule.SchedulerKernel;
import dev.softgl.render.variant.RouteHistory;
import java.util.function.DoubleSupplier;

/** What the renderers in one memory share: the kernels, the queue of work and the threads' scratch memory. */
public final class Device {
    public static final int DEFAULT_WATCHDOG_MILLIS = 10_000;

    final Heap heap;
    final Engine engine;
    final KernelCache kernels;
    final WorkQueue queue;
    int watchdogMillis = DEFAULT_WATCHDOG_MILLIS;
    int passes;
    int quadsWorthAKernel = RouteHistory.QUADS_WORTH_A_KERNEL;
    /** In milliseconds. Without one, timers have no result. */
    DoubleSupplier clock = () -> Double.NaN;

    public Device(Heap heap, Engine engine) {
        this(heap, engine, true);
    }

    /** Without {@code optimizing}, kernels are built as they are written, to check that the passes change no pixel. */
    public Device(Heap heap, Engine engine, boolean optimizing) {
        this.heap = heap;
        this.engine = engine;
        kernels = new KernelCache(engine, new ConstantTables(heap), optimizing);
        queue = new WorkQueue(heap, engine, kernels.slotOf(new SchedulerKernel()));
    }

    /** How long shaders may loop over one batch of vertices, or one batch's part of a tile, in work planned from now. */
    public void setWatchdogMillis(int millis) {
        watchdogMillis = millis;
    }

    /**
     * For a host without a screen. From now on the calling thread sees each stage through, as it does alone, and the
     * engine is asked for helpers only once the work has taken long enough to pay for them.
     */
    public void helpOnDemand(DoubleSupplier clockMillis) {
        queue.helpOnDemand(clockMillis);
    }

    /** For timer queries. */
    public void setClock(DoubleSupplier millis) {
        clock = millis;
    }

    /** Of the threads that a renderer is allowed, how many have been called on. */
    public int threadsInUse(int allowed) {
        return queue.threadsInUse(allowed);
    }

    /** Runs a kernel at once on this thread, on memory that no renderer is using. */
    public int call(Generator kernel, int a, int b, int c) {
        return engine.call(kernels.slotOf(kernel), a, b, c, 0);
    }

    /** Delivers the frames and query results that helper threads have finished. */
    public void poll() {
        queue.poll();
    }
}
