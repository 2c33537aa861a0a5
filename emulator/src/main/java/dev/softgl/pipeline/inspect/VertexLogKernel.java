package dev.softgl.pipeline.inspect;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.PixelLog;
import dev.softgl.pipeline.layout.Scratch;

/** Takes the place of a vertex kernel: runs it, and copies the first ids and positions to the {@link PixelLog}. */
public record VertexLogKernel(int original) implements Generator {
    @Override
    public String name() {
        return "vertexLog";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints outside = RelayKernel.pass(kernel, original);
        Ints scratch = kernel.argument(1);
        Ints log = kernel.argument(0).fixed(Batch.STATE).fixed(DrawState.VERTEX_NOTES);
        log.storeVector(PixelLog.VERTICES, scratch.loadVector(Scratch.VERTEX_IDS));
        for (int axis = 0; axis < 4; axis++) {
            log.storeVector(
                    PixelLog.VERTICES + 16 + 16 * axis,
                    scratch.loadVector(Scratch.CLIP_POSITIONS + axis * Scratch.VERTEX_LIST));
        }
        kernel.returns(outside);
    }
}
