package dev.softgl.pipeline.reuse;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Stage;

/** The digests of a pass's batches. They hold shaded vertices, so it makes no difference how those came about. */
public record BatchDigests(KernelBuilder kernel, Ints stage) {
    /** Adds what the assembler has just left in the arena, from {@code vertices} on. */
    public void addGeometry(Ints number, Ints batch, Ints vertices) {
        VectorDigest digest = new VectorDigest(kernel);
        digest.add(of(number).loadVector(0));
        digest.add(vertices, batch.load(Batch.BOXES));
        Ints visible = batch.load(Batch.VISIBLE);
        Ints origin = vertices.and(kernel.vector(-1, -1, -1, 0));
        kernel.count(
                visible,
                visible.plus(batch.load(Batch.VISIBLE_COUNT).times(16)),
                16,
                record -> digest.add(record.loadVector(0).minus(origin)));
        of(number).storeVector(0, digest.result());
    }

    Ints of(Ints number) {
        return stage.fixed(Stage.DIGESTS).plus(number.times(16));
    }
}
