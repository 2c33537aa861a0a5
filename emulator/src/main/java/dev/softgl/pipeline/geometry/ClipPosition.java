package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Vertex;

/** A position in clip coordinates. The planes are the near and the far one, then the four sides of the guard band. */
record ClipPosition(DepthPlanes depth, Floats x, Floats y, Floats z, Floats w) {
    static final int PLANES = 6;
    /** Set when w is not above 0, which the planes allow at the origin. */
    static final int BEHIND = 1 << PLANES;
    /** Keeps the slopes of unclipped depths finite. */
    private static final float DEEPEST = 0x1p64f;

    static ClipPosition load(DepthPlanes depth, Ints address) {
        return new ClipPosition(
                depth, address.loadFloat(0), address.loadFloat(4), address.loadFloat(8), address.loadFloat(12));
    }

    static int firstPlane(DepthPlanes depth) {
        return depth == DepthPlanes.NONE ? 2 : 0;
    }

    /** Not negative inside the plane. */
    Floats distance(Ints state, int plane) {
        return plane % 2 == 0
                ? coordinate(plane).minus(bound(state, plane))
                : bound(state, plane).minus(coordinate(plane));
    }

    /** A bit for each plane that it is outside, or for all that it cannot be compared with. */
    Ints outcode(Ints state) {
        Ints inside = w.greaterThan(0).select(BEHIND, 0);
        for (int plane = firstPlane(depth); plane < PLANES; plane++) {
            Floats bound = bound(state, plane);
            Floats coordinate = coordinate(plane);
            inside = inside.or(
                    (plane % 2 == 0 ? coordinate.atLeast(bound) : coordinate.atMost(bound)).select(1 << plane, 0));
        }
        return inside.xor(2 * BEHIND - (1 << firstPlane(depth)));
    }

    /** The first four words of a {@link Vertex}. */
    Ints[] project(Ints state, Ints outcode) {
        Floats inverse = w.reciprocal();
        boolean bounded = depth != DepthPlanes.NONE;
        return new Ints[] {
            snap(toWindow(state, 0, x.times(inverse))).shiftLeft(8).or(outcode),
            snap(toWindow(state, 1, y.times(inverse))),
            // A true division puts z = w exactly on the far plane.
            toWindow(state, 2, z.dividedBy(w))
                    .clamp(bounded ? 0 : -DEEPEST, bounded ? 1 : DEEPEST)
                    .bits(),
            inverse.bits()
        };
    }

    private Floats coordinate(int plane) {
        return plane < 2 ? z : plane < 4 ? x : y;
    }

    private Floats bound(Ints state, int plane) {
        if (plane < 2) {
            return plane == 1 ? w : depth == DepthPlanes.FROM_ZERO ? w.builder().of(0f) : w.negate();
        }
        return w.times(state.fixedFloat(DrawState.GUARD + 4 * (plane / 2 - 1) + 8 * (plane % 2)));
    }

    private static Floats toWindow(Ints state, int axis, Floats normalized) {
        return normalized
                .times(state.fixedFloat(DrawState.VIEWPORT_SCALE + 4 * axis))
                .plus(state.fixedFloat(DrawState.VIEWPORT_OFFSET + 4 * axis));
    }

    private static Ints snap(Floats window) {
        return window.clamp(256 * (Vertex.GUARD_LOW - 64), 256 * (Vertex.GUARD_HIGH + 64))
                .roundSmall();
    }
}
