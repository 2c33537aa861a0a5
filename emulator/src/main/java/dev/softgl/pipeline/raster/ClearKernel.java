package dev.softgl.pipeline.raster;

import dev.softgl.format.Layout;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.ClearJob;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.pipeline.pixel.PixelCodec;

/**
 * (batch, scratch): clears part of the current tile, just before the tile is drawn, so that it is in the cache.
 *
 * @param masked whether some bits of a pixel are to be kept
 * @param color whether the surface may be a colour target
 */
public record ClearKernel(Layout layout, boolean masked, boolean color) implements Generator {
    @Override
    public String name() {
        return "clear";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints job = kernel.argument(0).fixed(Batch.STATE);
        Ints scratch = kernel.argument(1);
        if (color) {
            new HeldQuads(kernel, scratch).release();
        }
        Bools isMapped =
                leaveIfClear(kernel, job, scratch).and(Stamps.UNTOUCHED).equalTo(0);
        Node[] channels = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] = job.fixed(ClearJob.VALUE + 4 * channel);
        }
        Ints[] words = PixelCodec.encode(layout, channels);
        words[0] = words[0].times(PixelCodec.repeater(layout));
        Ints pixels =
                kernel.vector(words[0], words[1 % words.length], words[2 % words.length], words[3 % words.length]);
        Ints written = masked ? job.loadVector(ClearJob.WRITTEN_BITS) : kernel.of(-1);

        TilePart part = TilePart.within(job, ClearJob.BOUNDS, scratch);
        Ints start = part.left().times(layout.bytes());
        Ints end = part.right().times(layout.bytes());
        // Whole cache lines where the row has them, then single vectors with their pixels chosen.
        Ints lines = start.and(63).equalTo(0).select(end.and(-64), start.and(-16));
        Ints rowBytes = job.fixed(ClearJob.TARGET + 4);
        kernel.count(kernel.of(0), job.fixed(ClearJob.SAMPLES), 1, sample -> {
            Ints plane = job.fixed(ClearJob.TARGET).plus(sample.times(job.fixed(ClearJob.TARGET + 8)));
            // Stores wait for missing lines almost one after another. Loaded in a loop this short, they arrive
            // together.
            Variable<Ints> touched = kernel.variable(kernel.of(0));
            kernel.count(part.bottom(), isMapped.select(part.top(), part.bottom()), 1, y -> {
                Ints row = plane.plus(y.times(rowBytes));
                kernel.count(
                        row.plus(start),
                        row.plus(lines),
                        64,
                        line -> touched.set(touched.get().or(line.load(0))));
            });
            scratch.store(Scratch.SETUP, touched.get());
            kernel.count(part.bottom(), part.top(), 1, y -> {
                Ints row = plane.plus(y.times(rowBytes));
                kernel.count(row.plus(start), row.plus(lines), 64, line -> {
                    for (int offset = 0; offset < 64; offset += 16) {
                        write(line, offset, pixels, written);
                    }
                });
                kernel.count(lines, end, 16, offset -> {
                    Ints places = offset.plus(kernel.vector(0, 4, 8, 12));
                    write(row.plus(offset), 0, pixels, written.and(bitsBetween(places, start, end)));
                });
            });
        });
    }

    /** Returns the word that the tile had. */
    private static Ints leaveIfClear(KernelBuilder kernel, Ints job, Ints scratch) {
        Ints word = Stamps.ofTile(job.fixed(ClearJob.STAMPS), scratch);
        Ints stamp = job.fixed(ClearJob.STAMPS + 4);
        Ints earlier = word.load(0);
        kernel.when(
                earlier.and(~Stamps.MARKS).equalTo(stamp).and(stamp.notEqualTo(0)), () -> kernel.returns(kernel.of(0)));
        word.store(0, stamp);
        return earlier;
    }

    /** Of the word at each place in a row, the bits that lie from one byte to before another. */
    private Ints bitsBetween(Ints places, Ints start, Ints end) {
        int size = Math.min(layout.bytes(), 4);
        Ints bits = places.builder().of(0);
        for (int first = 0; first < 4; first += size) {
            Ints place = places.plus(first);
            bits = bits.or(place.atLeast(start).and(place.lessThan(end)).select(-1 >>> 32 - 8 * size << 8 * first, 0));
        }
        return bits;
    }

    private static void write(Ints address, int offset, Ints pixels, Ints bits) {
        address.storeVector(
                offset, pixels.and(bits).or(address.loadVector(offset).and(bits.not())));
    }
}
