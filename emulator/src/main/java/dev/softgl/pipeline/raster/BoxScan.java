package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import java.util.function.Consumer;

/** Finds the boxes of a list that hold a tile, sixteen at a step. It takes the place of bins, and needs no memory. */
public final class BoxScan {
    private static final int GUARD_BITS = 0x80808080;

    private BoxScan() {}

    /** Visits, in order, the index of each box from {@code from} to before {@code to} that holds the tile. */
    public static void each(KernelBuilder kernel, Ints boxes, Ints from, Ints to, Ints tileBox, Consumer<Ints> visit) {
        kernel.count(from, to, 16, first -> {
            Ints holding = sixteen(boxes, first, tileBox);
            kernel.when(holding.notEqualTo(0), () -> eachBit(kernel, holding, first, to, visit));
        });
    }

    /**
     * The same from 0 on, for boxes that may be scattered. It first lists the steps that find any, which takes no branch
     * that could be mispredicted.
     *
     * @param steps the address of a word for each step
     */
    static void eachOfMany(KernelBuilder kernel, Ints boxes, Ints to, Ints tileBox, Ints steps, Consumer<Ints> visit) {
        Variable<Ints> end = kernel.variable(steps);
        kernel.count(kernel.of(0), to, 16, first -> {
            Ints holding = sixteen(boxes, first, tileBox);
            end.get().store(0, first.shiftLeft(16).or(holding));
            end.set(end.get().plus(holding.plus(0xffff).shiftRightUnsigned(14).and(4)));
        });
        kernel.count(steps, end.get(), 4, step -> eachBit(kernel, step.loadShort(0), step.loadShort(2), to, visit));
    }

    /** A bit for each box that holds the tile. */
    private static Ints sixteen(Ints boxes, Ints first, Ints tileBox) {
        Ints[] holding = new Ints[4];
        for (int i = 0; i < holding.length; i++) {
            Ints differences =
                    tileBox.or(GUARD_BITS).minus(boxes.plus(first.times(4)).loadVector(16 * i));
            holding[i] = differences.and(GUARD_BITS).equalTo(GUARD_BITS).mask();
        }
        return Ints.signBits(holding);
    }

    private static void eachBit(KernelBuilder kernel, Ints holding, Ints first, Ints to, Consumer<Ints> visit) {
        Variable<Ints> left = kernel.variable(
                holding.and(kernel.of(1).shiftLeft(to.minus(first).min(16)).minus(1)));
        kernel.loop(loop -> {
            Ints bits = left.get();
            loop.exitIf(bits.equalTo(0));
            left.set(bits.and(bits.minus(1)));
            visit.accept(first.plus(bits.trailingZeros()));
        });
    }
}
