package dev.softgl.pipeline.reuse;

import static dev.softgl.pipeline.layout.Cells.*;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Cells;

/** (stage, job): brings a row of a texture's {@link Cells} up to date. */
public record SurveyKernel() implements Generator {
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
        kernel.count(kernel.of(0), cells.fixed(COLUMNS), 1, column -> {
            Ints first = bottom.plus(column.times(SIZE).times(stage.fixed(TEXEL_BYTES)));
            Ints length = stage.fixed(WIDTH).minus(column.times(SIZE)).min(SIZE).times(stage.fixed(TEXEL_BYTES));
            VectorDigest digest = new VectorDigest(kernel);
            kernel.count(
                    first, first.plus(rows.times(rowBytes)), rowBytes, start -> digest.add(start, start.plus(length)));

            Ints cell = cells.plus(row.times(cells.fixed(COLUMNS)).plus(column).times(CELL_BYTES));
            kernel.when(
                    VectorDigest.differences(digest.result(), cell.loadVector(FIRST + DIGEST))
                            .notEqualTo(0),
                    () -> {
                        cell.storeVector(FIRST + DIGEST, digest.result());
                        cell.store(FIRST + CHANGED, stage.fixed(SURVEY));
                    });
        });
    }
}
