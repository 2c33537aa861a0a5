package dev.softgl.pipeline.reuse;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Cells;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.TileRecord;

/** Compares what a pass has for one tile with the tile's {@link TileRecord}, and keeps that up to date. */
public final class TileCheck {
    private final KernelBuilder kernel;
    private final Ints stage;
    private final Ints scratch;
    private final Ints record;
    private final VectorDigest digest;
    private final Variable<Ints> weight;

    public TileCheck(KernelBuilder kernel, Ints stage, Ints scratch, Ints column, Ints row) {
        this.kernel = kernel;
        this.stage = stage;
        this.scratch = scratch;
        record = stage.fixed(Stage.RECORDS)
                .plus(row.times(stage.fixed(Stage.RECORD_COLUMNS)).plus(column).times(TileRecord.BYTES));
        digest = new VectorDigest(kernel);
        digest.add(stage.fixed(Stage.ERA));
        weight = kernel.variable(kernel.of(0));
    }

    /** Counts the next of the batches that touch the tile. */
    public void add(Ints number, Ints batch) {
        digest.add(new BatchDigests(kernel, stage).of(number).loadVector(0));
        weight.set(weight.get().plus(batch.load(Batch.ASSEMBLER).minUnsigned(1)));
    }

    /** Ends the kernel if the tile has the pixels that those batches would give it. */
    public void leaveIfUnchanged() {
        // A pass whose batches do not all fit in the arenas comes to the tile more than once.
        Bools inOneRound = stage.load(Stage.ROUND_FIRST)
                .equalTo(0)
                .and(stage.load(Stage.ROUND_END).equalTo(stage.load(Stage.ASSEMBLY_JOBS)));
        Ints since = record.load(TileRecord.SURVEY);
        record.store(TileRecord.SURVEY, stage.fixed(Stage.SURVEY));
        kernel.block(changed -> {
            Ints differences = VectorDigest.differences(digest.result(), record.loadVector(TileRecord.DIGEST));
            changed.exitIf(differences.notEqualTo(0).or(inOneRound.not()));
            kernel.count(
                    kernel.of(0), kernel.of(TileRecord.WATCHED), 1, texture -> checkCells(texture, since, changed));
            record.store(TileRecord.WEIGHT, weight.get().negate());
            kernel.returns(kernel.of(0));
        });
        record.store(TileRecord.WEIGHT, weight.get());
        record.storeVector(TileRecord.DIGEST, digest.result().and(inOneRound.mask()));
        for (int texture = 0; texture < TileRecord.WATCHED; texture++) {
            scratch.storeVector(Scratch.REACHES + texture * Scratch.REACH_BYTES, kernel.of(-1));
            scratch.storeVector(Scratch.REACHES + texture * Scratch.REACH_BYTES + 16, kernel.of(0));
        }
    }

    /** Once the tile is drawn, records which parts of the watched textures that took. */
    public void noteReaches() {
        for (int texture = 0; texture < TileRecord.WATCHED; texture++) {
            int reach = Scratch.REACHES + texture * Scratch.REACH_BYTES;
            record.store(TileRecord.REACHES + 8 * texture, Lanes.reduce(scratch.loadVector(reach), Ints::minHalves));
            record.store(
                    TileRecord.REACHES + 8 * texture + 4,
                    Lanes.reduce(scratch.loadVector(reach + 16), Ints::maxHalves));
        }
    }

    /** A place counts from the apron, and a filter takes the next texel too: so it stands for texels place - 1 and place. */
    private void checkCells(Ints texture, Ints since, Label changed) {
        Ints least = record.plus(texture.times(8)).load(TileRecord.REACHES);
        Ints greatest = record.plus(texture.times(8)).load(TileRecord.REACHES + 4);
        kernel.when(least.notEqualTo(-1), () -> {
            Ints cells = stage.plus(texture.times(4)).load(Stage.WATCHED);
            Ints[] first = new Ints[2];
            Ints[] end = new Ints[2];
            for (int axis = 0; axis < 2; axis++) {
                first[axis] = least.field(16 * axis, 16).minus(1).max(0).shiftRight(Cells.SIZE_SHIFT);
                end[axis] = greatest.field(16 * axis, 16)
                        .shiftRight(Cells.SIZE_SHIFT)
                        .plus(1)
                        .min(cells.load(Cells.COLUMNS + 4 * axis));
            }
            kernel.count(
                    first[1],
                    end[1],
                    1,
                    row -> kernel.count(first[0], end[0], 1, column -> {
                        Ints cell = cells.plus(row.times(cells.load(Cells.COLUMNS))
                                .plus(column)
                                .times(Cells.CELL_BYTES));
                        changed.exitIf(cell.load(Cells.FIRST + Cells.CHANGED)
                                .minus(since)
                                .greaterThan(0));
                    }));
        });
    }
}
