package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Vertex;

/** Where four primitives lie in the window, in 256ths of a pixel. */
public final class Footprint {
    /** How far a sample can be from its pixel's centre. */
    private static final int SAMPLE_REACH = 96;

    private final Ints[][] corners;
    private final Ints halfSize;
    private final Ints before;
    private final Ints after;

    /** {@code heads} has at least the first two words of each corner's {@link Vertex}. */
    public Footprint(Primitive primitive, int samples, Ints state, Ints[] vertices, Ints[][] heads) {
        corners = new Ints[2][primitive.corners()];
        for (int corner = 0; corner < primitive.corners(); corner++) {
            corners[0][corner] = heads[corner][0].shiftRight(8);
            corners[1][corner] = heads[corner][1];
        }
        halfSize = switch (primitive) {
            case POINT ->
                vertices[0].plus(state.fixed(DrawState.VERTEX_BYTES).minus(4)).load(0);
            case LINE -> state.builder().of(128);
            case TRIANGLE -> state.builder().of(0);
        };
        before = halfSize.plus(samples > 1 ? SAMPLE_REACH : 0);
        after = primitive == Primitive.POINT ? before.minus(1) : before;
    }

    public static Ints[][] heads(Ints[] vertices, int words) {
        Ints[][] heads = new Ints[vertices.length][];
        for (int corner = 0; corner < vertices.length; corner++) {
            heads[corner] = Lanes.gather(vertices[corner], 0, words);
        }
        return heads;
    }

    public Ints corner(int corner, int axis) {
        return corners[axis][corner];
    }

    /** From the first corner to another. */
    public Ints extent(int corner, int axis) {
        return corners[axis][corner].minus(corners[axis][0]);
    }

    /** Of a point. */
    public Ints halfSize() {
        return halfSize;
    }

    /** The first pixel on an axis that may be covered. */
    public Ints low(int axis) {
        Ints least = corners[axis][0];
        for (Ints corner : corners[axis]) {
            least = least.min(corner);
        }
        return least.plus(before.negate().plus(127)).shiftRight(8);
    }

    /** The last. */
    public Ints high(int axis) {
        Ints most = corners[axis][0];
        for (Ints corner : corners[axis]) {
            most = most.max(corner);
        }
        return most.plus(after.minus(128)).shiftRight(8);
    }

    /**
     * Twice a triangle's area, above 0 if it is counter-clockwise. It has up to 45 bits, so floats estimate it to within
     * 2^22; where that shows it to fit, the wrapping sum of integers is exact.
     */
    public Floats area() {
        Floats estimate = extent(1, 0)
                .toFloats()
                .times(extent(2, 1).toFloats())
                .minus(extent(2, 0).toFloats().times(extent(1, 1).toFloats()));
        Ints wrapped = extent(1, 0).times(extent(2, 1)).minus(extent(2, 0).times(extent(1, 1)));
        Bools fits = estimate.abs().lessThan(0x1p30f);
        return fits.select(wrapped.toFloats(), estimate);
    }
}
