package dev.softgl.pipeline.geometry;

import static dev.softgl.pipeline.layout.Scratch.CORNERS;
import static dev.softgl.pipeline.layout.Scratch.CORNER_LIST;
import static dev.softgl.pipeline.layout.Scratch.INSTANCE_IDS;
import static dev.softgl.pipeline.layout.Scratch.VERTEX_IDS;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;
import java.util.function.Consumer;

/**
 * Lists the triangles of a batch that uses nearly every vertex from its least index to its greatest, as most do. That needs no
 * cache, and takes a third of the time.
 *
 * @param indices the address of the batch's first
 * @param turn which of a triangle's indices is its first corner
 */
record DenseIndices(KernelBuilder kernel, int indexBytes, Ints indices, Ints triangles, int turn) {
    /** A byte for each vertex of the range, set if it is used. The list is filled afterwards. */
    private static final int USED = INSTANCE_IDS;

    /** A gap costs as much as a vertex. */
    private static final int LEAST_VERTICES_A_GAP = 32;

    /** Returns the number of vertices, or 0 if the batch is not of that kind. */
    Ints list() {
        Variable<Ints> listed = kernel.variable(kernel.of(0));
        kernel.block(done -> {
            done.exitIf(triangles.lessThan(4));
            Variable<Ints> least = kernel.variable(kernel.of(Integer.MAX_VALUE));
            Variable<Ints> greatest = kernel.variable(kernel.of(0));
            eachFour(first -> {
                Ints[] corners = corners(first);
                for (int corner = 0; corner < 3; corner++) {
                    entry(first).storeVector(CORNERS + corner * CORNER_LIST, corners[(corner + turn) % 3]);
                    least.set(least.get().min(corners[corner]));
                    greatest.set(greatest.get().max(corners[corner]));
                }
            });
            Ints start = Lanes.reduce(least.get(), Ints::min);
            Ints last = Lanes.reduce(greatest.get(), Ints::max).minus(start);
            done.exitIf(start.lessThan(0).or(last.atLeast(triangles.times(3))));
            done.exitIf(
                    listRange(start, last.plus(1)).times(LEAST_VERTICES_A_GAP).greaterThan(last));
            kernel.count(kernel.of(0), triangles, 4, first -> {
                for (int list = CORNERS; list < CORNERS + 3 * CORNER_LIST; list += CORNER_LIST) {
                    entry(first).storeVector(list, entry(first).loadVector(list).minus(start));
                }
            });

            listed.set(last.plus(1));
        });
        return listed.get();
    }

    /** The last step goes back over triangles that are done, so that it reads no other indices. */
    private void eachFour(Consumer<Ints> body) {
        kernel.count(kernel.of(0), triangles, 4, first -> body.accept(first.min(triangles.minus(4))));
    }

    /** Of four triangles. */
    private Ints[] corners(Ints first) {
        Ints address = indices.plus(first.times(3 * indexBytes));
        Ints[] words = new Ints[3];
        for (int i = 0; i < words.length; i++) {
            words[i] = indexBytes == 4
                    ? address.loadVector(16 * i)
                    : address.loadPair(8 * i)
                            .shuffleBytes(kernel.of(0), 0x11100100, 0x13120302, 0x15140504, 0x17160706);
        }
        Ints later = words[1].shuffle(words[2], 2, 3, 5, 6);
        Ints earlier = words[0].shuffle(words[1], 1, 2, 4, 5);
        return new Ints[] {
            words[0].shuffle(later, 0, 3, 4, 6),
            earlier.shuffle(later, 0, 2, 5, 7),
            earlier.shuffle(words[2], 1, 3, 4, 7)
        };
    }

    /** Returns how many are in no triangle. The first stands in for those, whose shader might never end. */
    private Ints listRange(Ints start, Ints count) {
        Ints used = kernel.argument(1);
        kernel.count(used, used.plus(count), 16, bytes -> bytes.storeVector(USED, kernel.of(0)));
        used.plus(count).storeVector(USED, kernel.of(-1));
        Ints origin = used.minus(start);
        kernel.count(entry(kernel.of(0)), entry(triangles), 4, triangle -> {
            for (int list = CORNERS; list < CORNERS + 3 * CORNER_LIST; list += CORNER_LIST) {
                origin.plus(triangle.load(list)).storeByte(USED, kernel.of(-1));
            }
        });
        Variable<Ints> gaps = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), count, 4, i -> {
            Ints gap = used.plus(i)
                    .load(USED)
                    .and(kernel.vector(1, 1 << 8, 1 << 16, 1 << 24))
                    .equalTo(0)
                    .mask();
            entry(i).storeVector(
                            VERTEX_IDS, kernel.lane().plus(i).and(gap.not()).plus(start));
            gaps.set(gaps.get().minus(gap));
        });
        return Lanes.reduce(gaps.get(), Ints::plus);
    }

    private Ints entry(Ints index) {
        return kernel.argument(1).plus(index.times(4));
    }
}
