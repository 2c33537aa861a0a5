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

/** (stage, job, scratch): paints the round's batches into one tile, in the order that they were drawn. */
public record TileJob() implements Generator {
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
        Ints from = stage.fixed(Stage.JOB_STARTS)
                .plus(stage.load(Stage.ROUND_FIRST).times(4))
                .load(0);
        Ints to = stage.fixed(Stage.JOB_STARTS)
                .plus(stage.load(Stage.ROUND_END).times(4))
                .load(0);
        HeldQuads held = new HeldQuads(kernel, scratch);
        held.reset();
        BoxScan.each(kernel, stage.fixed(Stage.BATCH_BOXES), from, to, box, number -> {
            Ints batch = stage.fixed(Stage.BATCHES).plus(number.times(Batch.BYTES));
            Scheduling.noteProgress(scratch);
            kernel.call(batch.load(Batch.PAINTER), batch, scratch);
        });
        held.release();
    }
}
