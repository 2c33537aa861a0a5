package dev.softgl.jvm.engine;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Schedule;
import dev.softgl.pipeline.schedule.SchedulerKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs kernels on the calling thread and on helpers that all engines share. Helpers stay only for the call that follows
 * their wake. So outside it the memory may move to a larger array, and kernels may come and go.
 */
public final class ThreadedEngine implements Engine {
    private static final ThreadPoolExecutor POOL =
            new ThreadPoolExecutor(1, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(null, task, "SoftGL helper", 0, false);
                thread.setDaemon(true);
                return thread;
            });

    static {
        POOL.allowCoreThreadTimeOut(true);
    }

    private final BytecodeEngine own;
    private final List<BytecodeEngine> helpers = new ArrayList<>();
    private Shift shift;

    public ThreadedEngine(WordMemory memory) {
        own = new BytecodeEngine(memory);
    }

    @Override
    public int groups() {
        return own.groups();
    }

    @Override
    public void install(int slot, Schedule kernel) {
        own.install(slot, kernel);
    }

    @Override
    public void uninstall(int slot) {
        own.uninstall(slot);
        helpers.forEach(helper -> helper.uninstall(slot));
    }

    /** After a trap the helpers stay, for the call that resumes. */
    @Override
    public int call(int slot, int a, int b, int c, int d) {
        int result = own.call(slot, a, b, c, d);
        if (shift != null) {
            shift.end();
            shift = null;
        }
        return result;
    }

    @Override
    public void wake(int slot, int queue, int serial, int threads) {
        growPool(threads - 1);
        shift = new Shift(slot, queue, serial);
        for (int thread = 1; thread < threads; thread++) {
            if (helpers.size() < thread) {
                helpers.add(own.forHelper());
            }
            POOL.execute(shift.task(helpers.get(thread - 1), thread));
        }
    }

    private static synchronized void growPool(int size) {
        if (size > POOL.getCorePoolSize()) {
            POOL.setCorePoolSize(size);
        }
    }

    /** The helpers' part in one stage. One that comes after the end, having been busy elsewhere, does nothing. */
    private record Shift(int slot, int queue, int serial, AtomicInteger present) {
        private static final int ENDED = -1;

        Shift(int slot, int queue, int serial) {
            this(slot, queue, serial, new AtomicInteger());
        }

        Runnable task(BytecodeEngine engine, int thread) {
            return () -> {
                if (present.getAndUpdate(count -> count == ENDED ? ENDED : count + 1) == ENDED) {
                    return;
                }
                try {
                    engine.call(slot, queue, thread, serial, SchedulerKernel.RUN);
                } catch (RuntimeException | VirtualMachineError trap) {
                    engine.call(slot, queue, thread, serial, SchedulerKernel.RESUME);
                } finally {
                    present.decrementAndGet();
                }
            };
        }

        /** No job is left, so those present are on their way out. */
        void end() {
            while (!present.compareAndSet(0, ENDED)) {
                Thread.yield();
            }
        }
    }
}
