package dev.softgl.pipeline.transfer;

import static dev.softgl.pipeline.layout.CopyJob.*;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.FrameJob;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.pipeline.layout.Tiles;

/** (stage, job): copies those tiles of a row that a {@link FrameJob}'s frame lacks. Neighbours go together, in long rows. */
public record PresentKernel(CopyKernel copy) implements Generator {
    @Override
    public String name() {
        return "present";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints job = kernel.argument(0).plus(Stage.ARGUMENTS);
        Ints width = job.fixed(WIDTH);
        Ints columns = width.plus(Tiles.WIDTH - 1).shiftRight(Tiles.WIDTH_SHIFT);
        Ints flags = job.fixed(FrameJob.FLAGS).plus(kernel.argument(1).times(columns));
        Ints bottom = kernel.argument(1).times(Tiles.HEIGHT);
        Variable<Ints> left = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), columns.plus(1), 1, column -> {
            Ints x = column.times(Tiles.WIDTH);
            Variable<Bools> lacks = kernel.variable(kernel.of(false));
            kernel.when(column.lessThan(columns), () -> lacks.set(claim(job, flags.plus(column), x, bottom)));
            kernel.when(lacks.get().not(), () -> {
                kernel.when(left.get().lessThan(x), () -> copyRun(kernel, job, left.get(), x.min(width), bottom));
                left.set(x.plus(Tiles.WIDTH));
            });
        });
    }

    /** Marks a tile, and returns whether it is to be copied. */
    private static Bools claim(Ints job, Ints flag, Ints x, Ints y) {
        Ints word = Stamps.ofTile(job.fixed(FrameJob.STAMPS), x, y);
        Ints stamp = word.load(0);
        Bools lacks = flag.loadByte(0)
                .notEqualTo(0)
                .and(stamp.and(job.fixed(FrameJob.HAS_MARKS).times(Stamps.SHOWN))
                        .equalTo(0));
        word.store(0, stamp.or(Stamps.SHOWN));
        flag.storeByte(0, lacks.select(1, 0));
        return lacks;
    }

    private void copyRun(KernelBuilder kernel, Ints job, Ints left, Ints right, Ints bottom) {
        copy.copyRows(
                kernel,
                job.fixed(SOURCE).plus(left.times(copy.source().bytes())),
                job.fixed(DESTINATION).plus(left.times(copy.destination().bytes())),
                right.minus(left),
                bottom,
                bottom.plus(Tiles.HEIGHT));
    }
}
