package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.raster.BoxScan;
import dev.softgl.pipeline.raster.HeldQuads;
import dev.softgl.pipeline.reuse.TileCheck;
import java.util.function.BiConsumer;

/**
 * (stage, job, scratch): paints the round's batches into one tile, in the order that they were drawn.
 *
 * @param keeps whether it leaves a tile alone that would come out as it is
 */
public record TileJob(boolean keeps) implements Generator {
    @Override
    public String name() {
        return "tile job";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints stage = kernel.argument(0);
        Ints scratch = kernel.argument(2);
        Ints tile = stage.fixed(Stage.TILES).plus(kernel.argument(1).times(2)).loadShort(0);
        Ints column = tile.field(0, 8);
        Ints row = tile.field(8, 8);
        Ints box = tile.times(0x10001).xor(0x7f7f0000);
        scratch.store(Scratch.TILE_X, column.times(Tiles.WIDTH));
        scratch.store(Scratch.TILE_Y, row.times(Tiles.HEIGHT));
        scratch.store(Scratch.TILE_BOX, box);
        if (!keeps) {
            paint(kernel, box);
            return;
        }
        TileCheck check = new TileCheck(kernel, stage, scratch, column, row);
        eachBatch(kernel, box, check::add);
        check.leaveIfUnchanged();
        paint(kernel, box);
        check.noteReaches();
    }

    private static void paint(KernelBuilder kernel, Ints box) {
        Ints scratch = kernel.argument(2);
        HeldQuads held = new HeldQuads(kernel, scratch);
        held.reset();
        eachBatch(kernel, box, (number, batch) -> {
            Scheduling.noteProgress(scratch);
            kernel.call(batch.load(Batch.PAINTER), batch, scratch);
        });
        held.release();
    }

    /** Visits the number and the address of each of the round's batches that touches the tile. */
    private static void eachBatch(KernelBuilder kernel, Ints box, BiConsumer<Ints, Ints> visit) {
        Ints stage = kernel.argument(0);
        Ints starts = stage.fixed(Stage.JOB_STARTS);
        Ints from = starts.plus(stage.load(Stage.ROUND_FIRST).times(4)).load(0);
        Ints to = starts.plus(stage.load(Stage.ROUND_END).times(4)).load(0);
        BoxScan.each(
                kernel,
                stage.fixed(Stage.BATCH_BOXES),
                from,
                to,
                box,
                number -> visit.accept(number, stage.fixed(Stage.BATCHES).plus(number.times(Batch.BYTES))));
    }
}
