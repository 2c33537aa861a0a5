package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.pixel.QuadAccess;

/** Reads a {@link Quad}, in a kernel whose first arguments are a batch and a scratch. */
final class QueuedQuad {
    final KernelBuilder kernel;
    final Ints state;
    final Ints planes;
    final int samples;

    final Ints record;
    private final Floats[] offsets = new Floats[2];

    QueuedQuad(KernelBuilder kernel, Ints record, int samples) {
        this.kernel = kernel;
        this.record = record;
        this.samples = samples;
        state = kernel.argument(0).fixed(Batch.STATE);
        planes = record.load(Quad.PLANES);
        for (int axis = 0; axis < 2; axis++) {
            offsets[axis] = record.load(Quad.OFFSET_X + 4 * axis)
                    .plus(lanePlaces(axis, 256))
                    .toFloats();
        }
    }

    /** From the primitive's first vertex to each pixel's centre. */
    Floats offset(int axis) {
        return offsets[axis];
    }

    /** The window coordinate of each pixel's centre. */
    Floats window(int axis) {
        Ints first = record.loadByte(Quad.COLUMN + axis).plus(kernel.argument(1).fixed(Scratch.TILE_X + 4 * axis));
        return first.plus(lanePlaces(axis, 1)).toFloats().plus(0.5f);
    }

    Bools[] coverage() {
        Ints bits = record.load(Quad.COLUMN);
        Bools[] covered = new Bools[samples];
        for (int sample = 0; sample < samples; sample++) {
            int first = 1 << 16 + 4 * sample;
            Ints own = kernel.vector(first, first << 1, first << 2, first << 3);
            covered[sample] = bits.and(own).equalTo(own);
        }
        return covered;
    }

    /** The change of a plane over an offset. */
    Floats along(int plane, Floats x, Floats y) {
        return planes.fixedFloat(plane + Planes.SLOPE_X)
                .times(x)
                .plus(planes.fixedFloat(plane + Planes.SLOPE_Y).times(y));
    }

    Floats valueOf(int plane, Floats x, Floats y) {
        return planes.fixedFloat(plane).plus(along(plane, x, y));
    }

    Floats depth() {
        return valueOf(Planes.DEPTH, offsets[0], offsets[1]);
    }

    Floats depth(int sample) {
        return samples == 1 ? depth() : depth().plus(planes.fixedFloat(Planes.SAMPLE_DEPTHS + 16 * sample));
    }

    /** Its pixels in each sample of the target that the draw's state has at an offset. */
    QuadAccess[] pixels(int target, int bytes) {
        Ints scratch = kernel.argument(1);
        Ints rowBytes = state.fixed(target + 4);
        Ints tile = state.fixed(target)
                .plus(scratch.fixed(Scratch.TILE_Y).times(rowBytes))
                .plus(scratch.fixed(Scratch.TILE_X).times(bytes));
        Ints lower = tile.plus(record.loadByte(Quad.ROW).times(rowBytes))
                .plus(record.loadByte(Quad.COLUMN).times(bytes));
        QuadAccess[] pixels = new QuadAccess[samples];
        for (int sample = 0; sample < samples; sample++) {
            pixels[sample] = new QuadAccess(lower, lower.plus(rowBytes), bytes);
            lower = lower.plus(state.fixed(target + 8));
        }
        return pixels;
    }

    private Ints lanePlaces(int axis, int step) {
        return axis == 0 ? kernel.vector(0, step, 0, step) : kernel.vector(0, 0, step, step);
    }
}
