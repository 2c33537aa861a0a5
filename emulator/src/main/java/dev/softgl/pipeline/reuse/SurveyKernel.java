package dev.softgl.pipeline.reuse;

import static dev.softgl.pipeline.layout.Cells.*;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Cells;

/** (stage, job): brings a row of a texture's {@link Cells} up to date. */
public record SurveyKernel() implements Generator {
    /** In one row of a cell. */
    private static final int MOST_VECTORS = SIZE;

    @Override
    public String name() {
        return "survey";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints stage = kernel.argument(0);
        Ints row = kernel.argument(1);
        Ints cells = stage.fixed(SURVEYED);
        Ints rowBytes = stage.fixed(ROW_BYTES);
        Ints bottom = stage.fixed(TEXELS).plus(row.times(SIZE).times(rowBytes));
        Ints rows = stage.fixed(HEIGHT).minus(row.times(SIZE)).min(SIZE);
        Ints length = stage.fixed(WIDTH).times(stage.fixed(TEXEL_BYTES));
        Ints cellLength = stage.fixed(TEXEL_BYTES).times(SIZE);
        Ints firstCell = cells.plus(row.times(cells.fixed(COLUMNS)).times(CELL_BYTES));
        // Whole rows of texels in turn, since memory is slow to go up a cell.
        kernel.count(kernel.of(0), rows, 1, y -> {
            Ints start = bottom.plus(y.times(rowBytes));
            kernel.count(kernel.of(0), cells.fixed(COLUMNS), 1, column -> {
                Ints cell = firstCell.plus(column.times(CELL_BYTES));
                Ints offset = column.times(cellLength);
                VectorDigest digest = new VectorDigest(kernel, y.times(MOST_VECTORS), cell.loadVector(FIRST + PARTIAL));
                digest.add(
                        start.plus(offset), start.plus(offset.plus(cellLength).min(length)));
                cell.storeVector(FIRST + PARTIAL, digest.result());
            });
        });
        kernel.count(firstCell, firstCell.plus(cells.fixed(COLUMNS).times(CELL_BYTES)), CELL_BYTES, cell -> {
            Ints digest = cell.loadVector(FIRST + PARTIAL);
            cell.storeVector(FIRST + PARTIAL, kernel.of(0));
            kernel.when(
                    VectorDigest.differences(digest, cell.loadVector(FIRST + DIGEST))
                            .notEqualTo(0),
                    () -> {
                        cell.storeVector(FIRST + DIGEST, digest);
                        cell.store(FIRST + CHANGED, stage.fixed(SURVEY));
                    });
        });
    }
}
