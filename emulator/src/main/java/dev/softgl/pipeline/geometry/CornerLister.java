package dev.softgl.pipeline.geometry;

import static dev.softgl.pipeline.layout.Scratch.*;

import dev.softgl.command.Topology;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Batch;

/** Lists the vertices that a batch needs, each once, and for each primitive the numbers of its corners in that list. */
final class CornerLister {
    private final KernelBuilder kernel;
    private final Topology topology;
    private final int indexBytes;
    private final boolean firstProvokes;
    private final Ints batch;
    private final Ints scratch;
    private final Ints first;
    private final Ints firstPrimitive;
    private final Ints primitives;

    CornerLister(KernelBuilder kernel, Topology topology, int indexBytes, boolean firstProvokes) {
        this.kernel = kernel;
        this.topology = topology;
        this.indexBytes = indexBytes;
        this.firstProvokes = firstProvokes;
        batch = kernel.argument(0);
        scratch = kernel.argument(1);
        first = batch.fixed(Batch.FIRST);
        firstPrimitive = batch.fixed(Batch.FIRST_PRIMITIVE);
        primitives = batch.fixed(Batch.PRIMITIVES);
    }

    /** Sets the scratch's vertex count, and returns the number of primitives. */
    Ints list() {
        boolean consecutive = indexBytes == 0 && topology != Topology.TRIANGLE_FAN && topology != Topology.LINE_LOOP;
        Ints vertices = consecutive ? listConsecutive() : listIndexed();
        Ints instances = batch.fixed(Batch.INSTANCES);
        Ints firstInstance = batch.fixed(Batch.FIRST_INSTANCE);
        kernel.count(kernel.of(0), vertices, 4, i -> entry(i).storeVector(INSTANCE_IDS, firstInstance));
        kernel.count(kernel.of(1), instances, 1, instance -> {
            Ints shift = instance.times(vertices);
            kernel.count(kernel.of(0), vertices, 4, i -> {
                entry(shift.plus(i)).storeVector(VERTEX_IDS, entry(i).loadVector(VERTEX_IDS));
                entry(shift.plus(i)).storeVector(INSTANCE_IDS, firstInstance.plus(instance));
            });
            kernel.count(kernel.of(0), primitives, 4, i -> {
                for (int corner = 0; corner < topology.corners(); corner++) {
                    int list = CORNERS + corner * CORNER_LIST;
                    entry(instance.times(primitives).plus(i))
                            .storeVector(list, entry(i).loadVector(list).plus(shift));
                }
            });
        });
        endVertices(kernel, vertices.times(instances));
        return primitives.times(instances);
    }

    /** Sets the number of vertices. Spare lanes repeat the last: other input might never leave a shader's loop. */
    static void endVertices(KernelBuilder kernel, Ints count) {
        Ints scratch = kernel.argument(1);
        Ints end = scratch.plus(count.times(4));
        for (int list : new int[] {VERTEX_IDS, INSTANCE_IDS}) {
            Ints last = end.load(list - 4);
            for (int lane = 0; lane < MAX_LANES; lane += 4) {
                end.storeVector(list + 4 * lane, last);
            }
        }
        scratch.store(VERTEX_COUNT, count);
    }

    private Ints listConsecutive() {
        boolean strip = topology == Topology.LINE_STRIP || topology == Topology.TRIANGLE_STRIP;
        Ints start = strip ? firstPrimitive : firstPrimitive.times(topology.corners());
        Ints vertices = strip ? primitives.plus(topology.corners() - 1) : primitives.times(topology.corners());
        kernel.count(
                kernel.of(0),
                vertices,
                4,
                i -> entry(i).storeVector(
                                VERTEX_IDS,
                                kernel.lane().plus(first.plus(start)).plus(i)));
        kernel.count(kernel.of(0), primitives, 4, i -> {
            for (int corner = 0; corner < topology.corners(); corner++) {
                Ints position = position(kernel.lane().plus(firstPrimitive).plus(i), corner);
                entry(i).storeVector(CORNERS + corner * CORNER_LIST, position.minus(start));
            }
        });
        return vertices;
    }

    private Ints listIndexed() {
        Variable<Ints> vertices = kernel.variable(kernel.of(0));
        if (kernel.isOptimizing() && topology == Topology.TRIANGLES && indexBytes > 1) {
            Ints indices = first.plus(firstPrimitive.times(3 * indexBytes));
            vertices.set(new DenseIndices(kernel, indexBytes, indices, primitives, firstProvokes ? 1 : 0).list());
        }
        kernel.when(vertices.get().equalTo(0), () -> vertices.set(listThroughCache()));
        return vertices.get();
    }

    /** The cache is never emptied: an entry counts only if the list bears it out. No step of it branches. */
    private Ints listThroughCache() {
        Variable<Ints> listed = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), primitives, 1, i -> {
            for (int corner = 0; corner < topology.corners(); corner++) {
                Ints vertex = vertexAt(position(firstPrimitive.plus(i), corner));
                Ints slot = entry(vertex.and(VERTEX_CACHE_ENTRIES - 1));
                Ints cached = slot.load(VERTEX_CACHE);
                Bools known = entry(cached).load(VERTEX_IDS).equalTo(vertex).and(cached.lessThan(listed.get()));
                Ints number = known.select(cached, listed.get());
                entry(listed.get()).store(VERTEX_IDS, vertex);
                slot.store(VERTEX_CACHE, number);
                entry(i).store(CORNERS + corner * CORNER_LIST, number);
                listed.set(listed.get().plus(1).plus(known.mask()));
            }
        });
        return listed.get();
    }

    /** A corner's place in the draw. The last corner provokes, and a strip's triangles all wind alike. */
    private Ints position(Ints primitive, int corner) {
        if (firstProvokes && topology.corners() == 3) {
            return turnedPosition(primitive, corner);
        }
        return switch (topology) {
            case POINTS, LINES, TRIANGLES -> primitive.times(topology.corners()).plus(corner);
            case LINE_STRIP -> primitive.plus(corner);
            case LINE_LOOP ->
                primitive.plus(corner).equalTo(batch.fixed(Batch.COUNT)).select(kernel.of(0), primitive.plus(corner));
            case TRIANGLE_STRIP ->
                primitive.plus(corner == 2 ? kernel.of(2) : primitive.and(1).xor(corner));
            case TRIANGLE_FAN -> corner == 0 ? kernel.of(0) : primitive.plus(corner);
        };
    }

    /** The same triangle, starting after the corner that WEBGL_provoking_vertex calls its first. */
    private Ints turnedPosition(Ints triangle, int corner) {
        return switch (topology) {
            case TRIANGLE_STRIP ->
                corner == 2
                        ? triangle
                        : triangle.plus(triangle.and(1).xor(corner)).plus(1);
            case TRIANGLE_FAN -> corner == 1 ? kernel.of(0) : triangle.plus(corner == 0 ? 2 : 1);
            default -> triangle.times(3).plus((corner + 1) % 3);
        };
    }

    private Ints vertexAt(Ints position) {
        Ints address = first.plus(position.times(Math.max(indexBytes, 1)));
        return switch (indexBytes) {
            case 0 -> address;
            case 1 -> address.loadByte(0);
            case 2 -> address.loadShort(0);
            default -> address.load(0);
        };
    }

    private Ints entry(Ints index) {
        return scratch.plus(index.times(4));
    }
}
