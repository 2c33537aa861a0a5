package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Quad;
import java.util.Arrays;

/** (batch, scratch, start, end): tests the queued quads before shading, drops those that fail, and returns the end. */
record DepthKernel(SampleTests tests, int samples) implements Generator {
    @Override
    public String name() {
        return "depth";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints queue = kernel.argument(2);
        Variable<Ints> end = kernel.variable(queue);
        kernel.count(queue, kernel.argument(3), Quad.BYTES, record -> {
            QueuedQuad quad = new QueuedQuad(kernel, record, samples);
            // Tests that write nothing can leave the coverage as bits.
            Bools[] everywhere = new Bools[samples];
            Arrays.fill(everywhere, kernel.of(true));
            Bools[] passed = tests.apply(quad, tests.writes() ? quad.coverage() : everywhere, null);
            Ints coverage = Quads.coverageBits(passed);
            Quads.keep(
                    end,
                    record.loadVector(0),
                    tests.writes() ? coverage : coverage.and(record.loadShort(Quad.COVERAGE)),
                    samples);
        });
        kernel.returns(end.get());
    }
}
