package dev.softgl.render;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.pipeline.layout.Queue;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.schedule.SchedulerKernel;
import java.util.ArrayDeque;
import java.util.function.DoubleSupplier;

/** The calling thread's end of the queue of stages that all renderers and threads of a device share. */
final class WorkQueue {
    /** Past either bound, the calling thread works instead of planning further ahead. */
    private static final int MOST_STAGES = 256;

    private static final long MOST_HELD_BYTES = 64 << 20;
    /** About what it costs to start a thread and give it its memory. */
    private static final double MILLIS_WORTH_HELP = 50;

    /** Waking helpers takes longer than a small stage does. So for every so many stages since a flush, one may wait. */
    private static final int STAGES_FOR_EACH_UNTOLD = 8;

    private static final int MOST_UNTOLD = 32;

    private final Heap heap;
    private final Memory memory;
    private final Engine engine;
    private final int scheduler;
    private final int queue;
    private final ArrayDeque<Work> submitted = new ArrayDeque<>();
    private long heldBytes;
    private int scratches;
    private int serial;

    private int stagesSinceFlush;
    /** The serials of the last stage that wants helpers, and of the last that they have been woken for. */
    private int lastShared;

    private int lastTold;
    /** The most that a stage between those wants. */
    private int untoldThreads;

    /** Null unless helpers come on demand. */
    private DoubleSupplier clock;
    /** Spent on stages that helpers could have shared. */
    private double millisAlone;

    private int affordableThreads = Queue.MAX_THREADS;

    WorkQueue(Heap heap, Engine engine, int scheduler) {
        this.heap = heap;
        this.memory = heap.memory();
        this.engine = engine;
        this.scheduler = scheduler;
        queue = heap.allocateZeroed(Queue.BYTES);
    }

    void helpOnDemand(DoubleSupplier millis) {
        clock = millis;
    }

    int threadsInUse(int allowed) {
        return clock == null ? allowed : Math.min(allowed, Math.max(1, scratches));
    }

    /** Makes sure that submitting for so many threads cannot fail for want of memory. */
    void prepare(int threads) {
        addScratches(clock == null ? threads : 1);
    }

    private void addScratches(int threads) {
        while (scratches < threads) {
            int scratch = heap.allocate(Scratch.BYTES);
            memory.fill(scratch, Scratch.CORNERS, 0);
            memory.putInt(scratch + Scratch.ARENA_TOP, scratch + Scratch.ARENA);
            memory.putInt(queue + Queue.SCRATCHES + 4 * scratches++, scratch);
        }
    }

    /** With one thread, or with helpers on demand, the stage is done on return. */
    void submit(Work work, int threads) {
        work.serial = ++serial;
        memory.putInt(work.address + Stage.SERIAL, serial);
        memory.putInt(work.address + Stage.THREADS, clock == null ? threads : 1);
        submitted.add(work);
        engine.call(scheduler, queue, 0, work.address, SchedulerKernel.APPEND);
        heldBytes += work.heldBytes;
        if (threads == 1) {
            await(work);
        } else if (clock == null) {
            untoldThreads = Math.max(untoldThreads, threads);
            lastShared = serial;
            if (lastShared - lastTold > Math.min(stagesSinceFlush++ / STAGES_FOR_EACH_UNTOLD, MOST_UNTOLD)) {
                wake();
            }
        } else {
            int jobs = Math.max(
                    memory.getInt(work.address + Stage.JOBS), memory.getInt(work.address + Stage.ASSEMBLY_JOBS));
            share(work, Math.min(threads, jobs));
            await(work);
        }
        limitBacklog();
    }

    /** Lets helpers at every stage so far. */
    void flush() {
        stagesSinceFlush = 0;
        wake();
    }

    private void wake() {
        if (lastTold != lastShared) {
            engine.wake(scheduler, queue, lastShared, untoldThreads);
        }
        lastTold = lastShared;
        untoldThreads = 0;
    }

    /** Takes jobs alone until helpers would have paid for themselves, so that even a first stage gets them if it is long. */
    private void share(Work work, int threads) {
        while (threads > 1 && millisAlone < MILLIS_WORTH_HELP && !work.done) {
            double start = clock.getAsDouble();
            run(work, SchedulerKernel.STEP);
            millisAlone += clock.getAsDouble() - start;
        }
        if (threads <= 1 || work.done) {
            return;
        }
        try {
            addScratches(Math.min(threads, affordableThreads));
        } catch (OutOfMemoryException full) {
            affordableThreads = scratches;
        }
        memory.putInt(work.address + Stage.THREADS, threadsInUse(threads));
        engine.wake(scheduler, queue, work.serial, threadsInUse(threads));
    }

    /** Notes that more memory waits for a submitted stage. */
    void hold(Work work, long bytes) {
        work.heldBytes += bytes;
        heldBytes += bytes;
        limitBacklog();
    }

    /** Works, beside any helpers, until a submitted stage is done. */
    void await(Work work) {
        if (work.serial - lastTold > 0) {
            wake();
        }
        while (!work.done) {
            run(work, SchedulerKernel.RUN);
        }
    }

    private void run(Work work, int firstRequest) {
        for (int request = firstRequest; ; ) {
            try {
                engine.call(scheduler, queue, 0, work.serial, request);
                break;
            } catch (KernelFault trap) {
                // The job may be another renderer's. Resuming tells its owner, and keeps the queue in order.
                request = SchedulerKernel.RESUME;
            }
        }
        poll();
    }

    /** Runs the sequels of the stages that are done. */
    void poll() {
        int completed = submitted.isEmpty() ? 0 : engine.call(scheduler, queue, 0, 0, SchedulerKernel.INQUIRE);
        while (!submitted.isEmpty() && submitted.peek().serial - completed <= 0) {
            Work work = submitted.poll();
            work.done = true;
            heldBytes -= work.heldBytes;
            heap.free(work.address);
            for (Runnable sequel : work.sequels) {
                sequel.run();
            }
            work.sequels.clear();
        }
    }

    private void limitBacklog() {
        while (submitted.size() > MOST_STAGES || heldBytes > MOST_HELD_BYTES) {
            await(submitted.peek());
        }
    }
}
