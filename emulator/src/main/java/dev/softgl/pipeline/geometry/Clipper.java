package dev.softgl.pipeline.geometry;

import static dev.softgl.pipeline.layout.Scratch.*;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Vertex;

/**
 * The body of the {@link ClipKernel}: Sutherland and Hodgman's method. A polygon's corner is a position and the weights
 * of the second, third and first vertex, so varyings are interpolated once, at the end.
 */
final class Clipper {
    private static final int CORNER_BYTES = 32;
    private static final int POLYGON_BYTES = 1024;
    /** The number of the first distance among the planes, and of its bit in an outcode. */
    private static final int FIRST_DISTANCE = 8;

    private final KernelBuilder kernel;
    private final Clipping key;
    private final int corners;
    private final Ints scratch;
    private final Ints state;
    private final Ints vertexBytes;
    private final Variable<Ints> written;

    Clipper(KernelBuilder kernel, Clipping key) {
        this.kernel = kernel;
        this.key = key;
        corners = key.primitive().corners();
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
                Ints outcode = outcode(vertex(numbers[corner]));
                outsideAny = outsideAny.or(outcode);
                outsideAll = outsideAll.and(outcode);
            }
            Ints crossed = key.culls() == 0 ? outsideAny : outsideAny.and(~(key.culls() << FIRST_DISTANCE));
            Bools whole = (key.culls() == 0 ? crossed : crossed.or(outsideAll)).equalTo(0);
            Bools partlyInside = outsideAll.equalTo(0).and(kernel.of(corners > 1));
            Runnable cut = () -> kernel.when(partlyInside, () -> clip(numbers, crossed));
            if (key.outlines()) {
                cut.run();
            } else {
                kernel.when(whole, () -> emit(numbers), cut);
            }
        });
        kernel.returns(written.get());
    }

    private Ints outcode(Ints vertex) {
        Ints outcode = vertex.loadByte(Vertex.X);
        for (int rest = key.clips() | key.culls(); rest != 0; rest &= rest - 1) {
            int plane = FIRST_DISTANCE + Integer.numberOfTrailingZeros(rest);
            outcode = outcode.or(distanceAt(vertex, plane).atLeast(0).select(0, 1 << plane));
        }
        return outcode;
    }

    private Floats distanceAt(Ints vertex, int plane) {
        return vertex.loadFloat(key.firstDistance() + 4 * (plane - FIRST_DISTANCE));
    }

    /** On an edge, the sum has the same two terms for both of its triangles. */
    private Floats distance(Ints corner, int plane, Ints[] numbers) {
        if (plane < FIRST_DISTANCE) {
            return ClipPosition.load(key.depth(), corner).distance(state, plane);
        }
        Floats sum = distanceAt(vertex(numbers[0]), plane).times(corner.loadFloat(24));
        for (int other = 1; other < corners; other++) {
            sum = sum.plus(distanceAt(vertex(numbers[other]), plane).times(corner.loadFloat(12 + 4 * other)));
        }
        return sum;
    }

    private void clip(Ints[] numbers, Ints crossed) {
        Ints start = scratch.plus(POLYGONS);
        for (int corner = 0; corner < corners; corner++) {
            for (int axis = 0; axis < 4; axis++) {
                Ints coordinate = scratch.plus(numbers[corner].times(4)).load(CLIP_POSITIONS + axis * VERTEX_LIST);
                start.store(corner * CORNER_BYTES + 4 * axis, coordinate);
            }
            start.storeVector(
                    corner * CORNER_BYTES + 16,
                    kernel.vector(corner == 1 ? 1f : 0, corner == 2 ? 1f : 0, corner == 0 ? 1f : 0, 0));
        }
        Variable<Ints> polygon = kernel.variable(start);
        Variable<Ints> bytes = kernel.variable(kernel.of(corners * CORNER_BYTES));
        kernel.block(clipping -> {
            int planes = (1 << ClipPosition.PLANES) - (1 << ClipPosition.firstPlane(key.depth()));
            for (int rest = planes | key.clips() << FIRST_DISTANCE; rest != 0; rest &= rest - 1) {
                int plane = Integer.numberOfTrailingZeros(rest);
                kernel.when(crossed.and(1 << plane).notEqualTo(0), () -> {
                    Ints other = start.times(2).plus(POLYGON_BYTES).minus(polygon.get());
                    bytes.set(cut(polygon.get(), bytes.get(), other, plane, numbers));
                    polygon.set(other);
                    clipping.exitIf(bytes.get().lessThan(corners * CORNER_BYTES));
                });
            }
            Ints end = polygon.get().plus(bytes.get());
            kernel.count(polygon.get(), end, CORNER_BYTES, corner -> {
                ClipPosition position = ClipPosition.load(key.depth(), corner);
                Floats sum = position.x().plus(position.y()).plus(position.z()).plus(position.w());
                clipping.exitIf(position.w().greaterThan(0).not().or(sum.isNaN()));
            });
            Ints first = scratch.load(VERTEX_COUNT);
            kernel.count(polygon.get(), end, CORNER_BYTES, corner -> addVertex(corner, numbers));
            if (corners == 2) {
                emit(first, first.plus(1));
            } else if (key.outlines()) {
                emitEdges(first, scratch.load(VERTEX_COUNT));
            } else {
                kernel.count(first.plus(2), scratch.load(VERTEX_COUNT), 1, last -> emit(first, last.minus(1), last));
            }
        });
    }

    /** Returns the bytes of the corners that remain. */
    private Ints cut(Ints polygon, Ints bytes, Ints result, int plane, Ints[] numbers) {
        Variable<Ints> out = kernel.variable(result);
        kernel.count(polygon, polygon.plus(bytes), CORNER_BYTES, corner -> {
            Ints after = corner.plus(CORNER_BYTES);
            Bools closing = after.equalTo(polygon.plus(bytes));
            Ints next = closing.select(polygon, after);
            Floats here = distance(corner, plane, numbers);
            Floats there = distance(next, plane, numbers);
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
        return out.get().minus(result).min(key.mostCorners() * CORNER_BYTES);
    }

    private void addVertex(Ints corner, Ints[] numbers) {
        Ints number = scratch.load(VERTEX_COUNT);
        scratch.store(VERTEX_COUNT, number.plus(1));
        Ints out = vertex(number);
        Ints[] head = ClipPosition.load(key.depth(), corner).project(state, kernel.of(0));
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
                                0,
                                vertex(numbers[key.provokingCorner()])
                                        .plus(offset)
                                        .loadVector(0)));
    }

    private void emitEdges(Ints first, Ints end) {
        Bools kept = new ClippedPolygon(kernel, state, vertex(first), vertex(end)).prepareEdges(key.clampsOffset());
        kernel.count(
                first,
                kept.select(end, first),
                1,
                from -> emit(from, from.plus(1).equalTo(end).select(first, from.plus(1))));
    }

    private void emit(Ints... numbers) {
        for (int corner = 0; corner < numbers.length; corner++) {
            scratch.plus(written.get().times(4)).store(CLIPPED_CORNERS + corner * CORNER_LIST, numbers[corner]);
        }
        written.set(written.get().plus(1));
    }

    private Ints vertex(Ints number) {
        return kernel.argument(2).plus(number.times(vertexBytes));
    }
}
