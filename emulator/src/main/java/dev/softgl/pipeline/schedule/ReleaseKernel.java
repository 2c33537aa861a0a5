package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.fragment.Quads;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.HeldRun;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.RouteTally;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.raster.HeldQuads;

/** (scratch): drops each of the {@link HeldQuads} whose samples later ones all replace, and shades the rest in order. */
public record ReleaseKernel() implements Generator {
    @Override
    public String name() {
        return "release";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints scratch = kernel.argument(0);
        Ints firstRun = scratch.plus(Scratch.HELD_RUNS);
        Ints endOfRuns = scratch.load(Scratch.HELD_END);
        kernel.count(scratch, scratch.plus(Scratch.REPLACED_BYTES), 64, line -> {
            for (int offset = 0; offset < 64; offset += 16) {
                line.storeVector(Scratch.REPLACED + offset, kernel.of(0));
            }
        });
        kernel.count(
                firstRun,
                endOfRuns,
                HeldRun.BYTES,
                mirrored -> dropHidden(
                        kernel, firstRun.plus(endOfRuns).minus(HeldRun.BYTES).minus(mirrored)));

        Variable<Ints> previous = kernel.variable(kernel.of(0));
        kernel.count(firstRun, endOfRuns, HeldRun.BYTES, run -> {
            Ints batch = run.load(HeldRun.BATCH);
            kernel.when(batch.notEqualTo(previous.get()), () -> Scheduling.noteProgress(scratch));
            previous.set(batch);
            Ints start = run.load(HeldRun.START);
            Ints end = run.load(HeldRun.END);
            Ints fragmentKernel = batch.load(Batch.STATE).load(DrawState.FRAGMENT_KERNEL);
            kernel.when(start.lessThan(end), () -> Quads.shade(kernel, fragmentKernel, batch, scratch, start, end));
        });
        new HeldQuads(kernel, scratch).reset();
    }

    /** Goes from the run's last quad to its first, and packs those that stay against its end. */
    private static void dropHidden(KernelBuilder kernel, Ints run) {
        Ints state = run.load(HeldRun.BATCH).load(Batch.STATE);
        Ints replaces = state.load(DrawState.REPLACES);
        Ints start = run.load(HeldRun.START);
        Ints last = run.load(HeldRun.END).minus(Quad.BYTES);
        Variable<Ints> free = kernel.variable(last);
        kernel.count(start, last.plus(Quad.BYTES), Quad.BYTES, mirrored -> {
            Ints quad = start.plus(last).minus(mirrored);
            Ints coverage = quad.loadShort(Quad.COVERAGE);
            // Columns and rows are even, so this is two bytes a quad.
            Ints place = kernel.argument(0)
                    .plus(quad.loadByte(Quad.COLUMN))
                    .plus(quad.loadByte(Quad.ROW).times(Tiles.WIDTH / 2));
            Ints replaced = place.loadShort(Scratch.REPLACED);
            place.storeShort(Scratch.REPLACED, replaced.or(coverage.and(replaces)));
            free.get().storeVector(0, quad.loadVector(0));
            free.set(free.get().minus(Quads.bytesIfCovered(coverage.and(replaced.not()))));
        });
        Ints kept = free.get().plus(Quad.BYTES);
        run.store(HeldRun.START, kept);
        RouteTally.count(state, RouteTally.HELD, run.load(HeldRun.END).minus(start), kept.minus(start));
    }
}
