package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Vertex;

/**
 * Consecutive vertices that the clipper has made, whose edges are to be drawn as lines. Lines have no facing and no
 * polygon offset of their own, so their vertices get those of the polygon.
 *
 * @param start the address of the first vertex
 * @param end that after the last
 */
record ClippedPolygon(KernelBuilder kernel, Ints state, Ints start, Ints end) {
    /** Returns whether culling keeps it. */
    Bools prepareEdges(boolean clampsOffset) {
        Floats normal = normal();
        Floats area = normal.lane(2);
        Floats inverse = area.equalTo(0).select(area, area.reciprocal());
        Floats offset = PolygonOffset.of(
                state, normal.lane(0).times(inverse), normal.lane(1).times(inverse), clampsOffset);
        Ints clockwise = area.greaterThan(0).select(0, 1);
        kernel.count(start, end, vertexBytes(), vertex -> {
            vertex.storeByte(Vertex.X, state.fixed(DrawState.FRONT_WINDING).xor(clockwise));
            vertex.store(Vertex.DEPTH, vertex.loadFloat(Vertex.DEPTH).plus(offset));
        });
        return state.fixed(DrawState.KEPT_WINDINGS)
                .and(kernel.of(2).minus(clockwise))
                .notEqualTo(0);
    }

    /** The sum of the cross products of a fan, in the first three lanes. */
    private Floats normal() {
        Variable<Floats> sum = kernel.variable(kernel.vector(0f, 0f, 0f, 0f));
        kernel.count(start.plus(vertexBytes().times(2)), end, vertexBytes(), vertex -> {
            Floats a = position(vertex.minus(vertexBytes())).minus(position(start));
            Floats b = position(vertex).minus(position(start));
            Floats turned =
                    a.times(b.swizzle(1, 2, 0, 3)).minus(a.swizzle(1, 2, 0, 3).times(b));
            sum.set(sum.get().plus(turned.swizzle(1, 2, 0, 3)));
        });
        return sum.get();
    }

    private Floats position(Ints vertex) {
        Ints x = vertex.load(Vertex.X).shiftRight(8).toFloats().bits();
        Ints y = vertex.load(Vertex.Y).toFloats().bits();
        return kernel.vector(x, y, vertex.load(Vertex.DEPTH), kernel.of(0)).asFloats();
    }

    private Ints vertexBytes() {
        return state.fixed(DrawState.VERTEX_BYTES);
    }
}
