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
        int mipmapped = 0;
        for (int slot = 0; slot < plain.textures().size(); slot++) {
            TextureKey key = plain.textures().get(slot);
            mipmapped |= key != null && key.needsLod() ? 1 << slot : 0;
        }
        return plain.program().split(mipmapped);
    }

    @Override
    public void generate(KernelBuilder kernel) {
        new Packing(kernel, plain, split()).shadeQueue();
    }
}
