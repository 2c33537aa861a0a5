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
        Ints guarded = tileBox.or(GUARD_BITS);
        kernel.count(from, to, 16, first -> {
            Ints[] holding = new Ints[4];
            for (int i = 0; i < holding.length; i++) {
                Ints differences = guarded.minus(boxes.plus(first.times(4)).loadVector(16 * i));
                holding[i] = differences.and(GUARD_BITS).equalTo(GUARD_BITS).mask();
            }
            Ints all = Ints.signBits(holding);
            kernel.when(all.notEqualTo(0), () -> {
                Variable<Ints> left = kernel.variable(
                        all.and(kernel.of(1).shiftLeft(to.minus(first).min(16)).minus(1)));
                kernel.loop(loop -> {
                    Ints bits = left.get();
                    loop.exitIf(bits.equalTo(0));
                    left.set(bits.and(bits.minus(1)));
                    visit.accept(first.plus(bits.trailingZeros()));
                });
            });
        });
    }
}
