package dev.softgl.pipeline.geometry;

import static dev.softgl.pipeline.layout.Scratch.*;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Vertex;

/**
 * The body of the {@link ClipKernel}: Sutherland and Hodgman's method. A polygon's corner is a position and the weights
 * of the second and third vertex, so varyings are interpolated once, at the end.
 */
final class Clipper {
    private static final int CORNER_BYTES = 32;
    private static final int POLYGON_BYTES = 512;

    private final KernelBuilder kernel;
    private final int corners;
    private final Ints scratch;
    private final Ints state;
    private final Ints vertexBytes;
    private final Variable<Ints> written;

    Clipper(KernelBuilder kernel, Primitive primitive) {
        this.kernel = kernel;
        corners = primitive.corners();
        scratch = kernel.argument(1);
        state = kernel.argument(0).fixed(Batch.STATE);
        vertexBytes = state.fixed(DrawState.VERTEX_BYTES);
        written = kernel.variable(kernel.of(0));
    }

    void clipAll() {
        kernel.count(kernel.of(0), kernel.argument(3), 1, primitive -> {
            Ints[] numbers = new Ints[corners];
            Ints outsideAny = kernel.of(0);
            Ints outsideAll = kernel.of(-1);
            for (int corner = 0; corner < corners; corner++) {
                numbers[corner] = scratch.plus(primitive.times(4)).load(CORNERS + corner * CORNER_LIST);
                Ints outcode = vertex(numbers[corner]).loadByte(Vertex.X);
                outsideAny = outsideAny.or(outcode);
                outsideAll = outsideAll.and(outcode);
            }
            Ints crossed = outsideAny;
            Bools partlyInside = outsideAll.equalTo(0).and(kernel.of(corners > 1));
            kernel.when(
                    crossed.equalTo(0),
                    () -> emit(numbers),
                    () -> kernel.when(partlyInside, () -> clip(numbers, crossed)));
        });
        kernel.returns(written.get());
    }

    private void clip(Ints[] numbers, Ints crossed) {
        Ints start = scratch.plus(POLYGONS);
        for (int corner = 0; corner < corners; corner++) {
            for (int axis = 0; axis < 4; axis++) {
                Ints coordinate = scratch.plus(numbers[corner].times(4)).load(CLIP_POSITIONS + axis * VERTEX_LIST);
                start.store(corner * CORNER_BYTES + 4 * axis, coordinate);
            }
            start.storeVector(
                    corner * CORNER_BYTES + 16, kernel.vector(corner == 1 ? 1f : 0, corner == 2 ? 1f : 0, 0, 0));
        }
        Variable<Ints> polygon = kernel.variable(start);
        Variable<Ints> bytes = kernel.variable(kernel.of(corners * CORNER_BYTES));
        kernel.block(clipping -> {
            for (int plane = 0; plane < ClipPosition.PLANES; plane++) {
                int cutter = plane;
                kernel.when(crossed.and(1 << plane).notEqualTo(0), () -> {
                    Ints other = start.times(2).plus(POLYGON_BYTES).minus(polygon.get());
                    bytes.set(cut(polygon.get(), bytes.get(), other, cutter));
                    polygon.set(other);
                    clipping.exitIf(bytes.get().lessThan(corners * CORNER_BYTES));
                });
            }
            Ints end = polygon.get().plus(bytes.get());
            kernel.count(polygon.get(), end, CORNER_BYTES, corner -> {
                ClipPosition position = ClipPosition.load(corner, 0, 4);
                Floats sum = position.x().plus(position.y()).plus(position.z()).plus(position.w());
                clipping.exitIf(position.w().greaterThan(0).not().or(sum.isNaN()));
            });
            Ints first = scratch.load(VERTEX_COUNT);
            kernel.count(polygon.get(), end, CORNER_BYTES, corner -> addVertex(corner, numbers));
            if (corners == 2) {
                emit(first, first.plus(1));
            } else {
                kernel.count(first.plus(2), scratch.load(VERTEX_COUNT), 1, last -> emit(first, last.minus(1), last));
            }
        });
    }

    /** Returns the bytes of the corners that remain. */
    private Ints cut(Ints polygon, Ints bytes, Ints result, int plane) {
        Variable<Ints> out = kernel.variable(result);
        kernel.count(polygon, polygon.plus(bytes), CORNER_BYTES, corner -> {
            Ints after = corner.plus(CORNER_BYTES);
            Bools closing = after.equalTo(polygon.plus(bytes));
            Ints next = closing.select(polygon, after);
            Floats here = ClipPosition.load(corner, 0, 4).distance(state, plane);
            Floats there = ClipPosition.load(next, 0, 4).distance(state, plane);
            Bools inside = here.atLeast(0);
            kernel.when(inside, () -> {
                out.get().storeVector(0, corner.loadVector(0));
                out.get().storeVector(16, corner.loadVector(16));
                out.set(out.get().plus(CORNER_BYTES));
            });
            // A line has no closing edge.
            kernel.when(inside.xor(there.atLeast(0)).and(corners == 2 ? closing.not() : kernel.of(true)), () -> {
                // Always from the inside out, so that two triangles cut their common edge at the very same point.
                Floats share = inside.select(here.dividedBy(here.minus(there)), there.dividedBy(there.minus(here)));
                for (int offset = 0; offset < CORNER_BYTES; offset += 16) {
                    Floats from = inside.select(corner, next).loadVector(offset).asFloats();
                    out.get()
                            .storeVector(
                                    offset,
                                    from.mix(
                                            inside.select(next, corner)
                                                    .loadVector(offset)
                                                    .asFloats(),
                                            share));
                }
                out.set(out.get().plus(CORNER_BYTES));
            });
        });
        // Rounding can dent a polygon, and a plane can then add more than one corner.
        return out.get().minus(result).min(Batch.MAX_CLIPPED_CORNERS * CORNER_BYTES);
    }

    private void addVertex(Ints corner, Ints[] numbers) {
        Ints number = scratch.load(VERTEX_COUNT);
        scratch.store(VERTEX_COUNT, number.plus(1));
        Ints out = vertex(number);
        Ints[] head = ClipPosition.load(corner, 0, 4).project(state, kernel.of(0));
        for (int word = 0; word < 4; word++) {
            out.store(4 * word, head[word]);
        }
        Ints flatStart = state.fixed(DrawState.FLAT_START);
        kernel.count(kernel.of(Vertex.VARYINGS), flatStart, 16, offset -> {
            Floats base = vertex(numbers[0]).plus(offset).loadVector(0).asFloats();
            Floats value = base;
            for (int other = 1; other < corners; other++) {
                Floats change = vertex(numbers[other])
                        .plus(offset)
                        .loadVector(0)
                        .asFloats()
                        .minus(base);
                value = value.plus(change.times(corner.loadFloat(12 + 4 * other)));
            }
            out.plus(offset).storeVector(0, value);
        });
        kernel.count(
                flatStart,
                vertexBytes,
                16,
                offset -> out.plus(offset)
                        .storeVector(
                                0, vertex(numbers[corners - 1]).plus(offset).loadVector(0)));
    }

    private void emit(Ints... numbers) {
        for (int corner = 0; corner < corners; corner++) {
            scratch.plus(written.get().times(4)).store(CLIPPED_CORNERS + corner * CORNER_LIST, numbers[corner]);
        }
        written.set(written.get().plus(1));
    }

    private Ints vertex(Ints number) {
        return kernel.argument(2).plus(number.times(vertexBytes));
    }
}
