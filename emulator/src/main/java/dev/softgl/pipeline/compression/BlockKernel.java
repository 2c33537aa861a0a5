package dev.softgl.pipeline.compression;

import static dev.softgl.pipeline.layout.CopyJob.*;

import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.CopyJob;
import dev.softgl.pipeline.layout.Stage;

/**
 * (stage, job): decodes a band of rows of blocks of a {@link CopyJob}. After that record come the format's tables, and
 * then a workspace for each job, since an upload may run on a thread that has no scratch memory.
 */
public record BlockKernel(PixelFormat format) implements Generator {
    /** The rows of blocks in a band. */
    public static final int BAND_BLOCKS = 8;
    /** Its last cache line is unused, so that threads share none. */
    public static final int WORKSPACE_BYTES = 448;

    private static final int[] NO_TABLES = {};

    @Override
    public String name() {
        return "decode";
    }

    public int[] tables() {
        return switch (format.compression()) {
            case S3TC -> NO_TABLES;
            case ETC -> Etc.TABLES.words();
            case BC6H, BC7 -> BptcTexels.TABLES.words();
            case ASTC -> AstcTables.TABLES.words();
        };
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints job = kernel.argument(0).plus(Stage.ARGUMENTS);
        Ints layer = kernel.argument(1).dividedByUnsigned(job.fixed(BANDS));
        Ints firstRow = kernel.argument(1).minus(layer.times(job.fixed(BANDS))).times(BAND_BLOCKS);
        Ints tables = job.plus(BYTES);
        Ints workspace =
                tables.plus(4 * tables().length).plus(kernel.argument(1).times(WORKSPACE_BYTES));
        Ints rows = blocksIn(job.fixed(HEIGHT), format.blockHeight());
        kernel.count(firstRow, firstRow.plus(BAND_BLOCKS).min(rows), 1, row -> {
            Ints y = row.times(format.blockHeight());
            Ints source = rowOf(job, SOURCE, layer, row);
            kernel.count(kernel.of(0), blocksIn(job.fixed(WIDTH), format.blockWidth()), 1, column -> {
                Ints x = column.times(format.blockWidth());
                Ints bytes = source.plus(column.times(format.packed().bytes()));
                workspace.storeVector(0, format.packed().bytes() == 8 ? bytes.loadPair(0) : bytes.loadVector(0));
                Block.Window window = new Block.Window(
                        rowOf(job, DESTINATION, layer, y)
                                .plus(x.times(format.stored().bytes())),
                        job.fixed(DESTINATION + ROW_BYTES),
                        job.fixed(WIDTH).minus(x).min(format.blockWidth()),
                        job.fixed(HEIGHT).minus(y).min(format.blockHeight()));
                decode(new Block(kernel, format, window, tables, workspace));
            });
        });
    }

    private void decode(Block block) {
        switch (format.compression()) {
            case S3TC -> S3tc.decode(block);
            case ETC -> new Etc(block).decode();
            case BC6H -> new Bc6h(block).decode();
            case BC7 -> Bc7.decode(block);
            case ASTC -> new Astc(block).decode();
        }
    }

    private static Ints blocksIn(Ints texels, int size) {
        return texels.plus(size - 1).dividedByUnsigned(texels.builder().of(size));
    }

    private static Ints rowOf(Ints job, int side, Ints layer, Ints row) {
        return job.fixed(side)
                .plus(layer.times(job.fixed(side + LAYER_BYTES)))
                .plus(row.times(job.fixed(side + ROW_BYTES)));
    }
}
