package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.RouteTally;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.pipeline.raster.Traversal.Box;

/**
 * Finds the {@link Band}s in a wide triangle's box, and has them shaded. Until there is a kernel for that, it counts them.
 *
 * @param holds whether the batch's quads are held, and so must all go to the queue
 * @param shadeQueue empties the queue
 */
record Bands(KernelBuilder kernel, Ints state, Bools holds, Runnable shadeQueue) {
    /** The quads of a band that are tested at once. */
    private static final int STEP = 4;

    private static final int ENDS = 4 * Band.IN_A_TILE;

    /** Returns how many quads it has drawn. {@link #start} and {@link #end} then say which. */
    Ints draw(Box box, Bools coversAll) {
        for (int offset = 0; offset < 2 * ENDS; offset += 16) {
            scratch().storeVector(Scratch.BAND_SPANS + offset, box.columns);
        }
        Variable<Ints> drawn = kernel.variable(kernel.of(0));
        Ints tally = state.fixed(DrawState.TALLY);
        kernel.block(done -> {
            done.exitIf(state.fixed(DrawState.HAS_BANDS).equalTo(0).or(box.rows.lessThan(Band.ROWS)));
            done.exitIf(box.isOfSliver(2 * Band.ROWS - 1));
            Ints alignment = alignmentOf(box.quad(kernel.of(0), kernel.of(0)).lane(Quad.PLANES / 4));
            kernel.when(state.fixed(DrawState.BAND_KERNEL).equalTo(0), () -> {
                tally.store(
                        RouteTally.COMMON_ALIGNMENT,
                        tally.load(RouteTally.COMMON_ALIGNMENT).and(alignment));
                tally.store(
                        RouteTally.IN_BANDS,
                        tally.load(RouteTally.IN_BANDS)
                                .plus(box.columns.times(box.rows).shiftRight(coversAll.select(0, 1))));
                done.exit();
            });
            done.exitIf(holds.or(
                    state.fixed(DrawState.BAND_ALIGNMENT).and(alignment.not()).notEqualTo(0)));
            shadeQueue.run();
            Ints rows = box.rows.and(-Band.ROWS);
            Ints step = coversAll.select(box.columns, kernel.of(STEP));
            Ints height = coversAll.select(rows, kernel.of(Band.ROWS));
            kernel.count(
                    kernel.of(0), rows, height, row -> drawn.set(drawn.get().plus(drawAlike(box, row, height, step))));
        });
        return drawn.get();
    }

    /** The first column of a row that was drawn, or the box's width. */
    Ints start(Ints row) {
        return spanOf(row).load(Scratch.BAND_SPANS);
    }

    Ints end(Ints row) {
        return spanOf(row).load(Scratch.BAND_SPANS + ENDS);
    }

    /** Draws bands with the same columns. A triangle is convex, so what it covers of them is in one piece. */
    private Ints drawAlike(Box box, Ints row, Ints height, Ints step) {
        Variable<Ints> first = kernel.variable(box.columns);
        Variable<Ints> width = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), box.columns, step, column -> {
            Ints next = column.plus(step).min(box.columns);
            kernel.when(box.covers(column, row, next, row.plus(height)), () -> {
                first.set(first.get().min(column));
                width.set(next.minus(first.get()));
            });
        });
        kernel.when(width.get().greaterThan(0), () -> {
            kernel.count(row, row.plus(height), Band.ROWS, band -> {
                spanOf(band).store(Scratch.BAND_SPANS, first.get());
                spanOf(band).store(Scratch.BAND_SPANS + ENDS, first.get().plus(width.get()));
            });
            scratch().storeVector(Scratch.BAND, box.quad(first.get(), row));
            kernel.call(state.fixed(DrawState.BAND_KERNEL), kernel.argument(0), scratch(), width.get(), height);
        });
        return width.get().times(height);
    }

    /**
     * A term with a slope of 0 is a zero of either sign, which changes no sum unless the plane's own value is -0. That needs
     * a finite offset, and so a w that is not huge.
     */
    private Ints alignmentOf(Ints planes) {
        Floats inverseW = planes.loadFloat(Planes.INVERSE_W);
        Bools aligned = isLevel(planes, Planes.INVERSE_W, 0)
                .and(isLevel(planes, Planes.INVERSE_W, 1))
                .and(inverseW.greaterThan(0x1p-60f));
        Variable<Ints> alignment = kernel.variable(aligned.select(Band.ALIGNED, 0));
        Ints words = state.fixed(DrawState.FLAT_START)
                .minus(Vertex.VARYINGS)
                .shiftRight(2)
                .min(Band.WORDS);
        kernel.count(kernel.of(0), words.and(aligned.mask()), 1, word -> {
            Ints plane = planes.plus(word.times(Planes.PLANE_BYTES));
            Ints bits = isLevel(plane, Planes.VARYINGS, 0)
                    .select(Band.levelAlong(0, 0), 0)
                    .or(isLevel(plane, Planes.VARYINGS, 1).select(Band.levelAlong(1, 0), 0));
            Bools exact = plane.load(Planes.VARYINGS).notEqualTo(Float.floatToIntBits(-0f));
            alignment.set(alignment.get().or(bits.and(exact.mask()).shiftLeft(word)));
        });
        return alignment.get();
    }

    private static Bools isLevel(Ints planes, int plane, int axis) {
        return planes.loadFloat(plane + (axis == 0 ? Planes.SLOPE_X : Planes.SLOPE_Y))
                .equalTo(0);
    }

    private Ints spanOf(Ints row) {
        return scratch().plus(row.and(-Band.ROWS).times(4 / Band.ROWS));
    }

    private Ints scratch() {
        return kernel.argument(1);
    }
}
