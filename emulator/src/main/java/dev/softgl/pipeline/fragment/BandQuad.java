package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import java.util.Arrays;

/** A quad of the scratch's {@link Band}. */
final class BandQuad extends FragmentQuad {
    private final Ints[] steps;
    private final int alignment;
    private Bools[] covered;

    /** {@code column} and {@code row} count quads from the band's first. */
    BandQuad(KernelBuilder kernel, int samples, int alignment, Ints column, Ints row) {
        super(
                kernel,
                samples,
                first(kernel, Quad.PLANES),
                first(kernel, Quad.OFFSET_X).plus(column.times(512)),
                first(kernel, Quad.OFFSET_Y).plus(row.times(512)));
        this.alignment = alignment;
        steps = new Ints[] {column, row};
        covered = new Bools[samples];
        Arrays.fill(covered, kernel.of(true));
    }

    private static Ints first(KernelBuilder kernel, int field) {
        return kernel.argument(1).fixed(Scratch.BAND + field);
    }

    /** Leaves it only the samples that pass. */
    void test(SampleTests tests) {
        covered = tests.apply(this, covered, null);
    }

    @Override
    Ints place(int axis) {
        return first(kernel, Quad.COLUMN).field(8 * axis, 8).plus(steps[axis].times(2));
    }

    @Override
    Bools[] coverage() {
        return covered.clone();
    }

    @Override
    int alignment() {
        return alignment;
    }
}
