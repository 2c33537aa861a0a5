package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;

/** (stage, job, scratch): assembles a run of batches, and returns 1 if the arena may be too full for another run. */
public record AssemblyJob() implements Generator {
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
            kernel.when(
                    assembler.notEqualTo(0),
                    () -> stage.fixed(Stage.BATCH_BOXES)
                            .plus(number.times(4))
                            .store(0, kernel.call(assembler, batch, scratch)));
        });
        Ints used = scratch.load(Scratch.ARENA_TOP).minus(scratch.plus(Scratch.ARENA));
        kernel.returns(used.greaterThan(Scratch.ARENA_BYTES - Scratch.JOB_BYTES).select(1, 0));
    }
}
