package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Cells;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.reuse.SurveyKernel;
import dev.softgl.pipeline.schedule.AssemblyJob;
import dev.softgl.pipeline.schedule.TileJob;
import dev.softgl.render.reuse.Survey;
import dev.softgl.render.reuse.Target;

/**
 * Orders a renderer's work. One pass stays open and gathers draws; other stages go ahead of it unless they touch what it
 * uses.
 */
final class Timeline {
    private static final long MOST_HELD_BY_PASS = 16 << 20;
    /** With helpers, a pass this long is closed so that they draw it while the next is planned. */
    private static final int BATCHES_WORTH_STARTING = 768;

    private final Device device;
    private final Memory memory;
    private final int fault;
    private Pass pass;
    private TileSet window = TileSet.ALL;
    private Work last;
    private long clock;
    private int surveys;
    private int wantedThreads = 1;
    /** Of those, the ones that have their memory. */
    private int threads = 1;

    Timeline(Device device) {
        this.device = device;
        this.memory = device.heap.memory();
        fault = device.heap.allocateZeroed(4);
    }

    void setThreads(int threads) {
        wantedThreads = threads;
    }

    /** The tiles that rendering is confined to. */
    TileSet window() {
        return window;
    }

    void confine(TileSet tiles) {
        if (pass != null && !tiles.isEmpty() && !(tiles.containsAll(pass.window) && pass.window.containsAll(tiles))) {
            closePass();
        }
        window = tiles;
    }

    /** The open pass, which has room for a batch. */
    Pass pass() {
        if (pass != null
                && (pass.batches() >= (threads > 1 ? BATCHES_WORTH_STARTING : Pass.MAX_BATCHES)
                        || pass.work.heldBytes > MOST_HELD_BY_PASS)) {
            closePass();
        }
        if (pass == null) {
            int assembly = device.kernels.slotOf(new AssemblyJob(false));
            pass = new Pass(device, assembly, stage(new TileJob(false), 0, Pass.BYTES), window);
        }
        return pass;
    }

    boolean isOpen(Work work) {
        return pass != null && work == pass.work;
    }

    void closePass() {
        if (pass != null) {
            Pass closing = pass;
            closing.seal(surveys);
            pass = null;
            submit(closing.work);
        }
    }

    /** Prepares for a stage, other than the pass, that reads a resource or writes it. */
    void precede(Resource resource, boolean writes) {
        if (isOpen(writes ? resource.lastUse : resource.lastWrite)) {
            closePass();
        }
    }

    /** Prepares for a draw or a clear that has a surface as a target. */
    void precedeTarget(Surface surface) {
        if (isOpen(surface.lastSampling) || pass != null && pass.repetition.isCompleteWithout(surface.history)) {
            closePass();
        }
    }

    /** Notes that the open pass may write an area of a surface. */
    Target target(Surface surface, int layer, Rect area) {
        long earlier = surface.version;
        use(pass.work, surface, true);
        surface.staleEdges.written(earlier, area, layer, 1);
        return pass.repetition.target(surface.history, layer, earlier, surface.version);
    }

    /** Brings the survey of a texture that the open pass samples up to date, ahead of that pass. */
    void survey(Surface surface) {
        Survey survey = surface.history.survey;
        if (!survey.isOf(surface.version)) {
            Work work = stage(new SurveyKernel(), survey.rows(), Cells.STAGE_BYTES);
            work.sequels.add(survey.plan(device.heap, work.address, ++surveys, surface.version));
            memory.putInt(work.address + Cells.TEXELS, surface.address(0, 0, 0));
            memory.putInt(work.address + Cells.ROW_BYTES, surface.rowBytes);
            memory.putInt(work.address + Cells.TEXEL_BYTES, surface.layout.bytes());
            memory.putInt(work.address + Cells.WIDTH, surface.width);
            memory.putInt(work.address + Cells.HEIGHT, surface.height);
            submit(work);
        }
    }

    /** Notes that a stage uses a resource. */
    void use(Work work, Resource resource, boolean writes) {
        // The open pass runs after every other stage.
        if (!isOpen(resource.lastUse)) {
            resource.lastUse = work;
        }
        if (writes) {
            resource.lastWrite = work;
            if (resource instanceof Surface surface) {
                surface.version = ++clock;
            } else if (resource instanceof Buffer buffer) {
                buffer.plainEnd = 0;
            }
        }
    }

    /** A stage to fill in, with so many bytes in all. */
    Work stage(Generator kernel, int jobs, int bytes) {
        int slot = device.kernels.slotOf(kernel);
        device.queue.prepare(wantedThreads);
        threads = wantedThreads;
        Work work = new Work(device.heap.allocate(bytes));
        work.heldBytes = bytes;
        memory.fill(work.address, Stage.ARGUMENTS, 0);
        memory.putInt(work.address + Stage.FAULT, fault);
        memory.putInt(work.address + Stage.WATCHDOG_MILLIS, device.watchdogMillis);
        memory.putInt(work.address + Stage.KERNEL, slot);
        memory.putInt(work.address + Stage.JOBS, jobs);
        return work;
    }

    void submit(Work work) {
        last = work;
        device.queue.submit(work, threads);
        checkFault();
    }

    /** Runs a stage that needs no scratch here and now, past the queue. Nothing pending may use its resources. */
    void runNow(Work work) {
        for (int job = 0; job < memory.getInt(work.address + Stage.JOBS); job++) {
            device.engine.call(memory.getInt(work.address + Stage.KERNEL), work.address, job, 0, 0);
        }
        work.done = true;
        device.heap.free(work.address);
    }

    /** Runs an action, which frees so many bytes, once all work so far is done. */
    void afterwards(long bytes, Runnable action) {
        if (pass != null) {
            pass.work.sequels.add(action);
            pass.work.heldBytes += bytes;
            if (pass.work.heldBytes > MOST_HELD_BY_PASS) {
                closePass();
            }
        } else if (Work.isPending(last)) {
            last.sequels.add(action);
            device.queue.hold(last, bytes);
        } else {
            action.run();
        }
    }

    /** Copies a payload to memory that lasts until a stage, not yet submitted, is done. */
    int keep(Work work, int payload, int length) {
        int copy = device.heap.allocate(length);
        memory.copy(payload, copy, length);
        work.heldBytes += length;
        work.sequels.add(() -> device.heap.free(copy));
        return copy;
    }

    /** Gives a resource another block, or 0, and frees the one it had once no stage uses that. Null is ignored. */
    void release(Resource resource, int replacement) {
        if (resource != null) {
            int block = resource.block;
            boolean inUse = Work.isPending(resource.lastUse);
            resource.block = replacement;
            resource.lastUse = null;
            Runnable free = () -> {
                device.heap.free(block);
                if (resource instanceof Surface surface) {
                    surface.history.free(device.heap);
                }
            };
            if (inUse) {
                afterwards(resource.bytes, free);
            } else {
                free.run();
            }
        }
    }

    /** Starts all work so far. */
    void flush() {
        closePass();
        device.queue.flush();
    }

    void finish() {
        flush();
        if (last != null) {
            device.queue.await(last);
        }
        checkFault();
    }

    /** Lets the calling thread read a resource. */
    void awaitWrites(Resource resource) {
        if (Work.isPending(resource.lastWrite)) {
            finish();
        }
    }

    boolean isIdle() {
        device.poll();
        checkFault();
        return pass == null && !Work.isPending(last);
    }

    boolean hasFaulted() {
        return memory.getInt(fault) != 0;
    }

    void checkFault() {
        switch (memory.getInt(fault)) {
            case Stage.RAN_AWAY ->
                throw new KernelFault("a shader ran for over " + device.watchdogMillis + " ms without progress");
            case Stage.TRAPPED -> throw new KernelFault("a kernel trapped");
            case Stage.STALLED -> throw new KernelFault("a rendering thread stopped responding");
            default -> {}
        }
    }

    /** Drops the jobs that have not started and waits for the others. */
    void cancel() {
        memory.putInt(fault, Stage.CANCELLED);
        threads = 1;
        finish();
        device.heap.free(fault);
    }
}
