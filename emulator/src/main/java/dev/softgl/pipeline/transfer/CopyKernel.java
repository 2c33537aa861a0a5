package dev.softgl.pipeline.transfer;

import static dev.softgl.pipeline.layout.CopyJob.*;

import dev.softgl.command.PixelData.Alpha;
import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.pixel.PixelCodec;

/**
 * (stage, job): converts a band of a {@link dev.softgl.pipeline.layout.CopyJob}. Uploads, reads, blits and mipmaps are all
 * this kernel, and frames are made by its code.
 *
 * @param wide whether rows have at least four pixels
 */
public record CopyKernel(
        Layout source,
        int sourceSamples,
        Layout destination,
        int destinationSamples,
        Scaling scaling,
        Alpha alpha,
        boolean wide)
        implements Generator {

    /** How source pixels are picked. */
    public enum Scaling {
        NONE,
        NEAREST,
        LINEAR,
        /** What LINEAR gives where the source is exactly twice as wide and as high. Rows must be wide. */
        HALF,
        /** LINEAR, and the mean of two layers. */
        LINEAR_IN_VOLUME
    }

    @Override
    public String name() {
        return "copy";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints job = kernel.argument(0).plus(Stage.ARGUMENTS);
        Ints layer = kernel.argument(1).dividedByUnsigned(job.fixed(BANDS));
        Ints firstRow = kernel.argument(1).minus(layer.times(job.fixed(BANDS))).times(BAND_ROWS);
        Ints from = job.fixed(SOURCE).plus(layer.times(job.fixed(SOURCE + LAYER_BYTES)));
        Ints to = job.fixed(DESTINATION).plus(layer.times(job.fixed(DESTINATION + LAYER_BYTES)));
        copyRows(kernel, from, to, job.fixed(WIDTH), firstRow, firstRow.plus(BAND_ROWS));
    }

    /** {@code from} and {@code to} are in row 0. A wide kernel also redoes the pixels before a row of fewer than four. */
    void copyRows(KernelBuilder kernel, Ints from, Ints to, Ints width, Ints firstRow, Ints endRow) {
        Ints job = kernel.argument(0).plus(Stage.ARGUMENTS);
        // A lone half float is converted even so, which makes its NaNs canonical.
        boolean loneHalf = source.encoding() == Encoding.FLOAT && source.bytes() == 2;
        boolean verbatim = source.equals(destination) && scaling == Scaling.NONE && alpha == Alpha.KEEP && !loneHalf;
        kernel.count(firstRow, endRow.min(job.fixed(HEIGHT)), 1, y -> {
            Ints row = to.plus(y.times(job.fixed(DESTINATION + ROW_BYTES)));
            Ints sourceRow = from.plus(y.times(job.fixed(SOURCE + ROW_BYTES)));
            if (verbatim && sourceSamples == 1 && destinationSamples == 1) {
                kernel.copy(sourceRow, row, width.times(source.bytes()));
            } else {
                boolean isNarrow = PixelCodec.isBytes(source) && source.bytes() < 4 && kernel.isOptimizing();
                Ints done = verbatim && destinationSamples == 1 && isNarrow
                        ? resolveVectors(kernel, job, sourceRow, row, width)
                        : kernel.of(0);
                // The last step goes back over pixels that are done, so that it stays inside the row.
                kernel.count(done, width, 4, x -> {
                    FourPixels pixels =
                            new FourPixels(kernel, wide ? x.min(width.minus(4)) : x, wide ? null : width.minus(1));
                    new Conversion(kernel, this, job, pixels).convert(from, y, row);
                });
            }
        });
    }

    /** Resolves the pixels that fill whole vectors, whatever their channels, and returns how many those are. */
    private Ints resolveVectors(KernelBuilder kernel, Ints job, Ints from, Ints to, Ints width) {
        Ints pixels = width.and(-16 / source.bytes());
        kernel.count(kernel.of(0), pixels.times(source.bytes()), 16, offset -> {
            Ints mean = Conversion.meanOfBytes(
                    sourceSamples,
                    sample ->
                            Conversion.sampleOf(job, from, sample).plus(offset).loadVector(0));
            to.plus(offset).storeVector(0, mean);
        });
        return pixels;
    }
}
