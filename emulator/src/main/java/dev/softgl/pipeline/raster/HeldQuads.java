package dev.softgl.pipeline.raster;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.HeldRun;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;

/**
 * The quads of the current tile whose depth and stencil are settled, but whose colour is put off. They stay in the queue
 * with their planes, and new ones go after them. All are for the same colour targets.
 */
public record HeldQuads(KernelBuilder kernel, Ints scratch) {
    /** Forgets them. */
    public void reset() {
        scratch.store(Scratch.HELD_END, scratch.plus(Scratch.HELD_RUNS));
        scratch.store(Scratch.FREE_QUADS, scratch.plus(Scratch.QUADS));
        scratch.store(Scratch.FREE_PLANES, scratch.plus(Scratch.PLANES));
    }

    /** Shades those that are not hidden. */
    public void release() {
        kernel.when(any(), this::callRelease);
    }

    /** Releases them unless the quads of a batch can join them, and returns whether those are to be held. */
    Bools admit(Ints batch) {
        Ints state = batch.fixed(Batch.STATE);
        Bools mayWait = state.fixed(DrawState.HELD_TARGETS)
                .notEqualTo(0)
                .and(state.fixed(DrawState.QUERY).equalTo(0))
                .and(batch.atMost(scratch.load(Scratch.STAGE).load(Stage.LAST_HIDER)));
        kernel.when(any(), () -> kernel.when(mayWait.and(sameTargets(state)).not(), this::callRelease));
        // Bands gain more than the last batch that can hide anything could by hiding itself.
        Bools prefersBands = state.fixed(DrawState.BAND_KERNEL)
                .notEqualTo(0)
                .and(batch.equalTo(scratch.load(Scratch.STAGE).load(Stage.LAST_HIDER)));
        return mayWait.and(
                any().or(state.fixed(DrawState.STARTS_HOLDING).notEqualTo(0).and(prefersBands.not())));
    }

    /** Adds a batch's quads, from the first free one to an end. Their planes end at {@code planes}. */
    void hold(Ints batch, Ints end, Ints planes) {
        Ints run = scratch.load(Scratch.HELD_END);
        run.store(HeldRun.BATCH, batch);
        run.store(HeldRun.START, scratch.load(Scratch.FREE_QUADS));
        run.store(HeldRun.END, end);
        scratch.store(Scratch.HELD_END, run.plus(HeldRun.BYTES));
        scratch.store(Scratch.FREE_QUADS, end.plus(Scratch.SPARE_QUADS * Quad.BYTES));
        scratch.store(Scratch.FREE_PLANES, planes);
        Bools full = run.atLeast(scratch.plus(Scratch.HELD_RUNS + (Scratch.MOST_HELD_RUNS - 1) * HeldRun.BYTES))
                .or(end.atLeast(scratch.plus(Scratch.QUADS + Scratch.MOST_HELD_QUADS * Quad.BYTES)))
                .or(planes.atLeast(scratch.plus(Scratch.PLANES + Scratch.MOST_HELD_PLANE_BYTES)));
        kernel.when(full, this::callRelease);
    }

    private Bools any() {
        return scratch.load(Scratch.HELD_END).notEqualTo(scratch.plus(Scratch.HELD_RUNS));
    }

    private Ints heldState() {
        return scratch.load(Scratch.HELD_RUNS + HeldRun.BATCH).load(Batch.STATE);
    }

    private void callRelease() {
        kernel.call(heldState().load(DrawState.RELEASE_KERNEL), scratch);
    }

    private Bools sameTargets(Ints state) {
        Ints held = heldState();
        Ints differences = held.load(DrawState.HELD_TARGETS).xor(state.fixed(DrawState.HELD_TARGETS));
        for (int offset = 0; offset < Limits.COLOR_TARGETS * DrawState.TARGET_BYTES; offset += 16) {
            int field = DrawState.COLOR_TARGETS + offset;
            differences = differences.or(held.loadVector(field).xor(state.loadVector(field)));
        }
        return differences.notEqualTo(0).any().not();
    }
}
