package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;

/** Fills a queue of quads, and has it shaded. */
public final class Quads {
    private Quads() {}

    /** Writes the quad in any case, and moves the end past it if it is covered: no branch to mispredict. */
    public static void keep(Variable<Ints> end, Ints quad, Ints coverage, int samples) {
        Ints record = end.get();
        record.storeVector(0, quad);
        record.storeShort(Quad.COVERAGE, coverage);
        end.set(record.plus(samples == 1 ? coverage.negate().and(Quad.BYTES) : bytesIfCovered(coverage)));
    }

    public static Ints bytesIfCovered(Ints coverage) {
        return coverage.plus(0xffff).shiftRightUnsigned(12).and(Quad.BYTES);
    }

    /** Calls a kernel that takes several quads at a time. Spare groups get the last quad again, uncovered. */
    public static Ints shade(KernelBuilder kernel, Ints slot, Ints batch, Ints scratch, Ints start, Ints end) {
        Ints spare = end.minus(Quad.BYTES).loadVector(0).and(kernel.vector(-1, -1, -1, 0xffff));
        for (int i = 0; i < Scratch.SPARE_QUADS; i++) {
            end.storeVector(i * Quad.BYTES, spare);
        }
        return kernel.call(slot, batch, scratch, start, end);
    }

    /** As a {@link Quad} has them. */
    static Ints coverageBits(Bools[] samples) {
        Ints[] masks = new Ints[samples.length];
        for (int sample = 0; sample < samples.length; sample++) {
            masks[sample] = samples[sample].mask();
        }
        return Ints.signBits(masks);
    }
}
