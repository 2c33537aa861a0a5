package dev.softgl.render;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Queue;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.schedule.SchedulerKernel;
import java.util.ArrayDeque;

/** The calling thread's end of the queue of stages that all renderers and threads of a device share. */
final class WorkQueue {
    /** Past either bound, the calling thread works instead of planning further ahead. */
    private static final int MOST_STAGES = 256;

    private static final long MOST_HELD_BYTES = 64 << 20;

    private final Heap heap;
    private final Memory memory;
    private final Engine engine;
    private final int scheduler;
    private final int queue;
    private final ArrayDeque<Work> submitted = new ArrayDeque<>();
    private long heldBytes;
    private int scratches;
    private int serial;

    WorkQueue(Heap heap, Engine engine, int scheduler) {
        this.heap = heap;
        this.memory = heap.memory();
        this.engine = engine;
        this.scheduler = scheduler;
        queue = heap.allocateZeroed(Queue.BYTES);
    }

    /** Makes sure that submitting for so many threads needs no more memory. */
    void prepare(int threads) {
        while (scratches < threads) {
            int scratch = heap.allocate(Scratch.BYTES);
            memory.fill(scratch, Scratch.CORNERS, 0);
            memory.putInt(scratch + Scratch.ARENA_TOP, scratch + Scratch.ARENA);
            memory.putInt(queue + Queue.SCRATCHES + 4 * scratches++, scratch);
        }
    }

    /** With one thread, the stage is done on return. */
    void submit(Work work, int threads) {
        work.serial = ++serial;
        memory.putInt(work.address + Stage.SERIAL, serial);
        memory.putInt(work.address + Stage.THREADS, threads);
        submitted.add(work);
        engine.call(scheduler, queue, 0, work.address, SchedulerKernel.APPEND);
        if (threads > 1) {
            engine.wake(scheduler, queue, serial, threads);
        }
        heldBytes += work.heldBytes;
        if (threads == 1) {
            await(work);
        }
        limitBacklog();
    }

    /** Notes that more memory waits for a submitted stage. */
    void hold(Work work, long bytes) {
        work.heldBytes += bytes;
        heldBytes += bytes;
        limitBacklog();
    }

    /** Works, beside any helpers, until a submitted stage is done. */
    void await(Work work) {
        for (int request = SchedulerKernel.RUN; !work.done; ) {
            try {
                engine.call(scheduler, queue, 0, work.serial, request);
            } catch (KernelFault trap) {
                // The job may be another renderer's. Resuming tells its owner, and keeps the queue in order.
                request = SchedulerKernel.RESUME;
                continue;
            }
            poll();
        }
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
