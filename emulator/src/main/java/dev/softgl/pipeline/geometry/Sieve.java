package dev.softgl.pipeline.geometry;

import static dev.softgl.pipeline.layout.Scratch.CORNERS;
import static dev.softgl.pipeline.layout.Scratch.CORNER_LIST;
import static dev.softgl.pipeline.layout.Scratch.INSTANCE_IDS;
import static dev.softgl.pipeline.layout.Scratch.VERTEX_COUNT;
import static dev.softgl.pipeline.layout.Scratch.VERTEX_IDS;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Scratch;
import java.util.function.Function;

/** Takes primitives out of a batch's lists, and then the vertices that only those used. */
record Sieve(KernelBuilder kernel, int corners) {
    /** For each vertex, first whether it is used and then its new number. The vertex kernel writes this list anew. */
    private static final int NUMBERS = Scratch.CLIP_POSITIONS;

    /** {@code keep} judges four primitives, given the first's number. Returns how many are left. */
    Ints sift(Ints primitives, Function<Ints, Bools> keep) {
        Ints vertices = kernel.argument(1).load(VERTEX_COUNT);
        kernel.count(kernel.of(0), vertices, 4, vertex -> entry(vertex).storeVector(NUMBERS, kernel.of(0)));
        Ints kept = keepPrimitives(primitives, keep);
        Variable<Ints> used = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), vertices, 1, vertex -> {
            Ints number = used.get();
            used.set(number.plus(entry(vertex).load(NUMBERS)));
            entry(vertex).store(NUMBERS, number);
            entry(number).store(VERTEX_IDS, entry(vertex).load(VERTEX_IDS));
            entry(number).store(INSTANCE_IDS, entry(vertex).load(INSTANCE_IDS));
        });
        CornerLister.endVertices(kernel, used.get());
        kernel.count(kernel.of(0), kept, 1, primitive -> {
            for (int list = CORNERS; list < CORNERS + corners * CORNER_LIST; list += CORNER_LIST) {
                entry(primitive).store(list, entry(entry(primitive).load(list)).load(NUMBERS));
            }
        });
        return kept;
    }

    private Ints keepPrimitives(Ints primitives, Function<Ints, Bools> keep) {
        Variable<Ints> kept = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), primitives, 4, first -> {
            Variable<Ints> lanes = kernel.variable(keep.apply(first).laneBits());
            kernel.loop(loop -> {
                Ints left = lanes.get();
                loop.exitIf(left.equalTo(0));
                lanes.set(left.and(left.minus(1)));
                for (int list = CORNERS; list < CORNERS + corners * CORNER_LIST; list += CORNER_LIST) {
                    Ints vertex = entry(first.plus(left.trailingZeros())).load(list);
                    entry(kept.get()).store(list, vertex);
                    entry(vertex).store(NUMBERS, 1);
                }
                kept.set(kept.get().plus(1));
            });
        });
        return kept.get();
    }

    private Ints entry(Ints index) {
        return kernel.argument(1).plus(index.times(4));
    }
}
