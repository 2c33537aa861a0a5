package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Quad;

/** Fills a queue of quads. */
public final class Quads {
    private Quads() {}

    /** Writes the quad in any case, and moves the end past it if it is covered: no branch to mispredict. */
    public static void keep(Variable<Ints> end, Ints quad, Ints coverage) {
        Ints record = end.get();
        record.storeVector(0, quad);
        record.storeShort(Quad.COVERAGE, coverage);
        end.set(record.plus(coverage.negate().shiftRightUnsigned(31).times(Quad.BYTES)));
    }
}
