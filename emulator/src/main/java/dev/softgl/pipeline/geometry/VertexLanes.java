package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Scratch;
import java.util.function.Consumer;

/**
 * The four vertices in a group of a {@link VertexKernel}.
 *
 * @param number each one's place in the batch's lists; if they are consecutive, only the first's
 */
record VertexLanes(KernelBuilder kernel, Ints vertex, Ints instance, Ints number, boolean consecutive) {
    /** Visits all that the scratch lists. */
    static void each(KernelBuilder kernel, boolean byInstance, Consumer<VertexLanes> visit) {
        Ints scratch = kernel.argument(1);
        Ints count = scratch.load(Scratch.VERTEX_COUNT);
        if (byInstance) {
            eachByInstance(kernel, count, visit);
            return;
        }
        kernel.count(kernel.of(0), count, 4 * kernel.groups(), first -> {
            Ints number = first.plus(kernel.group().times(4));
            Ints lists = scratch.plus(number.times(4));
            visit.accept(new VertexLanes(
                    kernel,
                    lists.loadVector(Scratch.VERTEX_IDS),
                    lists.loadVector(Scratch.INSTANCE_IDS),
                    number,
                    true));
        });
    }

    /** Spare lanes and groups repeat the last. */
    private static void eachByInstance(KernelBuilder kernel, Ints count, Consumer<VertexLanes> visit) {
        Ints batch = kernel.argument(0);
        Ints instances = batch.fixed(Batch.INSTANCES);
        Ints vertices = count.dividedByUnsigned(instances);
        kernel.count(kernel.of(0), instances, 4, firstCopy -> {
            Ints copy = firstCopy.plus(kernel.vector(0, 1, 2, 3)).min(instances.minus(1));
            kernel.count(kernel.of(0), vertices, kernel.groups(), first -> {
                Ints own = first.plus(kernel.group()).min(vertices.minus(1));
                visit.accept(new VertexLanes(
                        kernel,
                        kernel.argument(1).plus(own.times(4)).load(Scratch.VERTEX_IDS),
                        copy.plus(batch.fixed(Batch.FIRST_INSTANCE)),
                        copy.times(vertices).plus(own),
                        false));
            });
        });
    }

    /** Into a list of the scratch that has a word for each vertex. */
    void storeInList(int list, Node words) {
        Ints place = kernel.argument(1).plus(number.times(4));
        if (consecutive) {
            place.storeVector(list, words);
        } else {
            place.store(list, words);
        }
    }

    /** A vector into each vertex's record. */
    void storeInRecords(int vertexBytes, int offset, Ints[] vectors) {
        Ints record = kernel.argument(2).plus(number.times(vertexBytes));
        for (int lane = 0; lane < 4; lane++) {
            if (consecutive) {
                record.storeVector(offset + lane * vertexBytes, vectors[lane]);
            } else {
                record.lane(lane).storeVector(offset, vectors[lane]);
            }
        }
    }
}
