package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.reuse.BatchDigests;

/**
 * (stage, job, scratch): assembles a run of batches, and returns 1 if that ends the round.
 *
 * @param digests whether the pass may keep tiles
 */
public record AssemblyJob(boolean digests) implements Generator {
    /** With no more than this used, any job fits. */
    private static final int ROOM = Scratch.ARENA_BYTES - Scratch.JOB_BYTES;

    @Override
    public String name() {
        return "assembly job";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints stage = kernel.argument(0);
        Ints scratch = kernel.argument(2);
        Ints starts = stage.fixed(Stage.JOB_STARTS).plus(kernel.argument(1).times(4));
        kernel.count(starts.load(0), starts.load(4), 1, number -> {
            Ints batch = stage.fixed(Stage.BATCHES).plus(number.times(Batch.BYTES));
            Ints assembler = batch.load(Batch.ASSEMBLER);
            Scheduling.noteProgress(scratch);
            kernel.when(assembler.notEqualTo(0), () -> {
                Ints vertices = scratch.load(Scratch.ARENA_TOP);
                Ints box = kernel.call(assembler, batch, scratch);
                stage.fixed(Stage.BATCH_BOXES).plus(number.times(4)).store(0, box);
                kernel.when(
                        box.notEqualTo(Tiles.EMPTY_BOX).and(kernel.of(digests)),
                        () -> new BatchDigests(kernel, stage).addGeometry(number, batch, vertices));
            });
        });
        Ints used = scratch.load(Scratch.ARENA_TOP).minus(scratch.plus(Scratch.ARENA));
        Bools isFull = used.greaterThan(ROOM);
        kernel.returns((kernel.isOptimizing() ? isFull.or(endsShortRound(kernel, used)) : isFull).select(1, 0));
    }

    /**
     * Geometry that will not fit the arena goes in rounds that stay in the cache. Helper threads would have too few tiles to
     * share in each.
     */
    private static Bools endsShortRound(KernelBuilder kernel, Ints used) {
        Ints stage = kernel.argument(0);
        Ints jobsDone = kernel.argument(1).minus(stage.load(Stage.ROUND_FIRST)).plus(1);
        Floats expected = used.toFloats()
                .times(stage.fixed(Stage.ASSEMBLY_JOBS).toFloats())
                .dividedBy(jobsDone.toFloats());
        return used.greaterThan(stage.fixed(Stage.SHORT_ROUND))
                .and(expected.greaterThan(ROOM))
                .and(stage.fixed(Stage.THREADS).equalTo(1));
    }
}
