package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Band;

/** A {@link BandKernel} for draws that only write depth or stencil. It runs no shader, so all programs share it. */
record DepthBandKernel(SampleTests tests, int samples) implements Generator {
    @Override
    public String name() {
        return "depth band";
    }

    @Override
    public int groups() {
        return samples == 1 ? Band.ROWS : 1;
    }

    @Override
    public void generate(KernelBuilder kernel) {
        kernel.count(kernel.of(0), kernel.argument(3), kernel.groups(), first -> {
            Ints row = first.plus(kernel.group());
            kernel.count(
                    kernel.of(0),
                    kernel.argument(2),
                    1,
                    column -> new BandQuad(kernel, samples, 0, column, row).test(tests));
        });
    }
}
