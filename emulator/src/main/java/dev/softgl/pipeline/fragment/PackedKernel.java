package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.PixelSplit;

/**
 * Does what a {@link FragmentKernel} does, for triangles so small that most quads are partly covered. It packs the
 * covered pixels together for all of the shader that needs no neighbours.
 */
record PackedKernel(FragmentKernel plain) implements Generator {
    @Override
    public String name() {
        return "packed fragment";
    }

    @Override
    public int groups() {
        return plain.groups();
    }

    PixelSplit split() {
        return plain.program().split(TextureKey.mipmapped(plain.textures()));
    }

    @Override
    public void generate(KernelBuilder kernel) {
        new Packing(kernel, plain, split()).shadeQueue();
    }
}
