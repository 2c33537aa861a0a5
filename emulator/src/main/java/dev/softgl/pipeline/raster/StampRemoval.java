package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Stamps;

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
        TilePart part = TilePart.within(state, DrawState.BOUNDS, kernel.argument(1));
        kernel.count(kernel.of(0), kernel.of(raster.samples()), 1, sample -> {
            Ints plane =
                    state.fixed(DrawState.COLOR_TARGETS).plus(sample.times(state.fixed(DrawState.COLOR_TARGETS + 8)));
            kernel.count(part.bottom(), part.top(), 1, y -> {
                Ints row = plane.plus(y.times(state.fixed(DrawState.COLOR_TARGETS + 4)));
                rewrite(row, part.left());
                rewrite(row, part.right().minus(1));
            });
        });
    }

    private void rewrite(Ints row, Ints x) {
        Ints word = row.plus(x.times(state.fixed(DrawState.PIXEL_BYTES)).and(-4));
        word.store(0, word.atomicExchange(0, kernel.of(0)));
    }
}
