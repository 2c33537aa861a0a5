package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.pipeline.layout.Tiles;

/** Takes the {@link Stamps} from a tile that is about to be drawn in, and has the system map it if it is untouched. */
record StampRemoval(KernelBuilder kernel, RasterKernel raster, Ints state) {
    void run() {
        for (int target = 0; target < DrawState.STAMPED_TARGETS; target++) {
            Ints stamps = state.fixed(DrawState.STAMPS + 4 * target);
            // Points and lines may never touch most of a tile's pages.
            boolean mapsPages = target == 0 && raster.primitive().corners() == 3;
            kernel.when(stamps.notEqualTo(0), () -> {
                Ints word = Stamps.ofTile(stamps, kernel.argument(1));
                if (mapsPages) {
                    kernel.when(word.load(0).and(Stamps.UNTOUCHED).notEqualTo(0), this::mapPages);
                }
                word.store(0, 0);
            });
        }
    }

    /** Writes both ends of the tile's rows in the first colour target, and changes nothing. An exchange reads no page first. */
    private void mapPages() {
        Ints tileX = kernel.argument(1).fixed(Scratch.TILE_X);
        Ints tileY = kernel.argument(1).fixed(Scratch.TILE_Y);
        Ints left = state.fixed(DrawState.BOUNDS).max(tileX);
        Ints right = state.fixed(DrawState.BOUNDS + 8).min(tileX.plus(Tiles.WIDTH - 1));
        Ints bottom = state.fixed(DrawState.BOUNDS + 4).max(tileY);
        Ints top = state.fixed(DrawState.BOUNDS + 12).plus(1).min(tileY.plus(Tiles.HEIGHT));
        kernel.count(kernel.of(0), kernel.of(raster.samples()), 1, sample -> {
            Ints plane =
                    state.fixed(DrawState.COLOR_TARGETS).plus(sample.times(state.fixed(DrawState.COLOR_TARGETS + 8)));
            kernel.count(bottom, top, 1, y -> {
                Ints row = plane.plus(y.times(state.fixed(DrawState.COLOR_TARGETS + 4)));
                rewrite(row, left);
                rewrite(row, right);
            });
        });
    }

    private void rewrite(Ints row, Ints x) {
        Ints word = row.plus(x.times(state.fixed(DrawState.PIXEL_BYTES)).and(-4));
        word.store(0, word.atomicExchange(0, kernel.of(0)));
    }
}
