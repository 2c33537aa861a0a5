package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.pixel.QuadAccess;

/** The quad of each group, in a kernel whose first arguments are a batch and a scratch. */
abstract sealed class FragmentQuad permits QueuedQuad, BandQuad {
    final KernelBuilder kernel;
    final Ints state;
    final Ints planes;
    final int samples;

    private final Floats[] offsets = new Floats[2];

    /** {@code x} and {@code y} go from the primitive's first vertex to the first pixel's centre. */
    FragmentQuad(KernelBuilder kernel, int samples, Ints planes, Ints x, Ints y) {
        this.kernel = kernel;
        this.samples = samples;
        this.planes = planes;
        state = kernel.argument(0).fixed(Batch.STATE);
        offsets[0] = x.plus(lanePlaces(0, 256)).toFloats();
        offsets[1] = y.plus(lanePlaces(1, 256)).toFloats();
    }

    /** The first pixel's column or row in the tile. */
    abstract Ints place(int axis);

    /** For each sample. */
    abstract Bools[] coverage();

    /** Bits of a {@link Band}'s alignment that the primitive is known to have. */
    abstract int alignment();

    /** From the primitive's first vertex to each pixel's centre. */
    Floats offset(int axis) {
        return offsets[axis];
    }

    /** The window coordinate of each pixel's centre. */
    Floats window(int axis) {
        Ints first = place(axis).plus(kernel.argument(1).fixed(Scratch.TILE_X + 4 * axis));
        return first.plus(lanePlaces(axis, 1)).toFloats().plus(0.5f);
    }

    /** A plane's value at an offset. That is null along an axis on which the plane is known to be level. */
    Floats valueOf(int plane, Floats x, Floats y) {
        Floats across =
                x == null ? null : planes.fixedFloat(plane + Planes.SLOPE_X).times(x);
        Floats up = y == null ? null : planes.fixedFloat(plane + Planes.SLOPE_Y).times(y);
        Floats change = across == null ? up : up == null ? across : across.plus(up);
        return change == null
                ? planes.fixedFloat(plane)
                : planes.fixedFloat(plane).plus(change);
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
        Ints lower = tile.plus(place(1).times(rowBytes)).plus(place(0).times(bytes));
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
