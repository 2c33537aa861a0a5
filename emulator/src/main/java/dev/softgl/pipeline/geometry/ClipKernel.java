package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;

/**
 * (batch, scratch, vertices, primitives): copies the lists of corners to the clipped lists, without what is outside and
 * with pieces in place of what crosses a plane. New vertices join the batch's. Returns the number of primitives.
 */
public record ClipKernel(Clipping clipping) implements Generator {
    @Override
    public String name() {
        return "clip";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        new Clipper(kernel, clipping).clipAll();
    }
}
