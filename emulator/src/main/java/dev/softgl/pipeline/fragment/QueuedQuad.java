package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Quad;

/** Reads a {@link Quad}. */
final class QueuedQuad extends FragmentQuad {
    final Ints record;

    QueuedQuad(KernelBuilder kernel, Ints record, int samples) {
        super(kernel, samples, record.load(Quad.PLANES), record.load(Quad.OFFSET_X), record.load(Quad.OFFSET_Y));
        this.record = record;
    }

    @Override
    Ints place(int axis) {
        return record.loadByte(Quad.COLUMN + axis);
    }

    @Override
    Bools[] coverage() {
        Ints bits = record.load(Quad.COLUMN);
        Bools[] covered = new Bools[samples];
        for (int sample = 0; sample < samples; sample++) {
            int first = 1 << 16 + 4 * sample;
            Ints own = kernel.vector(first, first << 1, first << 2, first << 3);
            covered[sample] = bits.and(own).equalTo(own);
        }
        return covered;
    }

    @Override
    int alignment() {
        return 0;
    }
}
