package dev.softgl.render.variant;

import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Quad;
import java.util.function.DoublePredicate;

/** A step that costs every quad something, in the hope of dropping some. While it drops too few, it is left out. */
final class Precaution {
    /** The passes for which it is given up, before it is tried again. */
    private static final int PASSES_OF_REST = 32;

    private final Memory memory;
    private final int counts;
    private final DoublePredicate pays;
    private int rest;
    private boolean hasPaid;
    private long wasted;

    /** {@code counts} is the address of the bytes of the quads that took the step, and then of those that it dropped. */
    Precaution(Memory memory, int counts, DoublePredicate pays) {
        this.memory = memory;
        this.counts = counts;
        this.pays = pays;
    }

    boolean isResting() {
        return rest > 0;
    }

    /** When it was last judged. */
    boolean hasPaid() {
        return hasPaid;
    }

    /** The quads that have taken it for nothing since it last paid. */
    long wasted() {
        return wasted;
    }

    /** It is judged once so many quads have taken it. */
    void beginPass(int leastQuads) {
        long quads = (memory.getInt(counts) & 0xffffffffL) / Quad.BYTES;
        long dropped = (memory.getInt(counts + 4) & 0xffffffffL) / Quad.BYTES;
        rest = Math.max(0, rest - 1);
        if (quads >= leastQuads) {
            hasPaid = pays.test((double) dropped / quads);
            wasted = hasPaid ? 0 : wasted + quads;
            rest = hasPaid ? 0 : rest == 0 ? PASSES_OF_REST : rest;
            memory.fill(counts, 8, 0);
        }
    }
}
