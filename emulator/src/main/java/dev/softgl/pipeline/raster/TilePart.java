package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Tiles;

/** The pixels of the current tile that lie within bounds. Those in {@code right} and {@code top} are outside. */
record TilePart(Ints left, Ints bottom, Ints right, Ints top) {
    /** The bounds are four words of a job: the first column and row, and the last. */
    static TilePart within(Ints job, int bounds, Ints scratch) {
        Ints x = scratch.fixed(Scratch.TILE_X);
        Ints y = scratch.fixed(Scratch.TILE_Y);
        return new TilePart(
                job.fixed(bounds).max(x),
                job.fixed(bounds + 4).max(y),
                job.fixed(bounds + 8).plus(1).min(x.plus(Tiles.WIDTH)),
                job.fixed(bounds + 12).plus(1).min(y.plus(Tiles.HEIGHT)));
    }
}
