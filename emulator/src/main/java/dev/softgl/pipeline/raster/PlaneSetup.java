package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.geometry.Footprint;
import dev.softgl.pipeline.geometry.PolygonOffset;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Vertex;

/** Writes the {@link Planes} of four primitives. */
final class PlaneSetup {
    private final KernelBuilder kernel;
    private final RasterKernel key;
    private final Primitive primitive;
    private final Ints state;
    private final Footprint footprint;
    /** For each corner after the first, the slopes in x and y of its weight. */
    private final Floats[][] weights;

    PlaneSetup(KernelBuilder kernel, RasterKernel key, Ints state, Footprint footprint) {
        this.kernel = kernel;
        this.key = key;
        this.primitive = key.primitive();
        this.state = state;
        this.footprint = footprint;
        weights = switch (primitive) {
            case POINT -> new Floats[0][];
            case LINE -> {
                Floats inverse = extent(1, 0)
                        .times(extent(1, 0))
                        .plus(extent(1, 1).times(extent(1, 1)))
                        .reciprocal();
                yield new Floats[][] {{extent(1, 0).times(inverse), extent(1, 1).times(inverse)}};
            }
            case TRIANGLE -> {
                Floats inverse = footprint.area().reciprocal();
                yield new Floats[][] {
                    {extent(2, 1).times(inverse), extent(2, 0).times(inverse.negate())},
                    {extent(1, 1).times(inverse.negate()), extent(1, 0).times(inverse)}
                };
            }
        };
    }

    void store(Ints planes, Ints[] vertices, Ints[][] heads, Ints provoking, Ints front) {
        int samples = key.samples();
        planes.storeVector(Planes.FRONT, front);
        Floats[] depth = plane(weights, heads, Vertex.DEPTH / 4);
        if (primitive == Primitive.TRIANGLE) {
            depth[0] = depth[0].plus(PolygonOffset.of(state, depth[1], depth[2], key.clampsOffset()));
        }
        store(planes, Planes.DEPTH, depth);
        for (int sample = 0; samples > 1 && sample < samples; sample++) {
            planes.storeVector(
                    Planes.SAMPLE_DEPTHS + 16 * sample,
                    depth[1].times(Quad.sampleX(sample)).plus(depth[2].times(Quad.sampleY(sample))));
        }
        Floats[] inverseW = plane(weights, heads, Vertex.INVERSE_W / 4);
        if (primitive == Primitive.POINT) {
            inverseW[1] = footprint.halfSize().times(2).toFloats().reciprocal();
        }
        store(planes, Planes.INVERSE_W, inverseW);
        kernel.when(
                state.fixed(DrawState.FRAGMENT_KERNEL).notEqualTo(0),
                () -> storeVaryings(planes, vertices, heads, provoking));
    }

    private void storeVaryings(Ints planes, Ints[] vertices, Ints[][] heads, Ints provoking) {
        Floats[][] overW = new Floats[weights.length][2];
        for (int i = 0; i < 2 * weights.length; i++) {
            overW[i / 2][i % 2] = weights[i / 2][i % 2].times(heads[i / 2 + 1][Vertex.INVERSE_W / 4].asFloats());
        }
        // A word of a vertex is 4 bytes, and its plane 48.
        Ints varyings = planes.plus(Planes.VARYINGS - Vertex.VARYINGS * Planes.PLANE_BYTES / 4);
        Ints flatStart = state.fixed(DrawState.FLAT_START);
        if (primitive != Primitive.POINT) {
            kernel.count(kernel.of(Vertex.VARYINGS), flatStart, 16, offset -> {
                Ints[][] words = new Ints[vertices.length][];
                for (int corner = 0; corner < vertices.length; corner++) {
                    words[corner] = gather(vertices[corner], offset);
                }
                for (int word = 0; word < 4; word++) {
                    store(
                            varyings.plus(offset.times(Planes.PLANE_BYTES / 4)),
                            word * Planes.PLANE_BYTES,
                            plane(overW, words, word));
                }
            });
        }
        kernel.count(flatStart, state.fixed(DrawState.VERTEX_BYTES), 16, offset -> {
            Ints[] words = gather(provoking, offset);
            for (int word = 0; word < 4; word++) {
                varyings.plus(offset.times(Planes.PLANE_BYTES / 4)).storeVector(word * Planes.PLANE_BYTES, words[word]);
            }
        });
    }

    private static Ints[] gather(Ints vertices, Ints offset) {
        Ints[] records = new Ints[4];
        for (int lane = 0; lane < 4; lane++) {
            records[lane] = vertices.lane(lane).plus(offset).loadVector(0);
        }
        return Lanes.transpose(records);
    }

    private Floats[] plane(Floats[][] slopes, Ints[][] corners, int word) {
        Floats[] plane = {corners[0][word].asFloats(), kernel.of(0f), kernel.of(0f)};
        for (int i = 0; i < slopes.length; i++) {
            Floats change = corners[i + 1][word].asFloats().minus(plane[0]);
            for (int axis = 0; axis < 2; axis++) {
                Floats term = change.times(slopes[i][axis]);
                plane[axis + 1] = i == 0 ? term : plane[axis + 1].plus(term);
            }
        }
        return plane;
    }

    private static void store(Ints planes, int offset, Floats[] plane) {
        for (int i = 0; i < 3; i++) {
            planes.storeVector(offset + i * Planes.SLOPE_X, plane[i]);
        }
    }

    private Floats extent(int corner, int axis) {
        return footprint.extent(corner, axis).toFloats();
    }
}
