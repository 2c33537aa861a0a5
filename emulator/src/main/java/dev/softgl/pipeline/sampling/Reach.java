package dev.softgl.pipeline.sampling;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.TextureRecord;

/** The box around the texels that a kernel reads of a watched texture. Every lane counts, wanted or not. */
public final class Reach {
    private final KernelBuilder kernel;
    private final Variable<Ints> least;
    private final Variable<Ints> greatest;

    /** Call it before the kernel's loop. */
    public Reach(KernelBuilder kernel) {
        this.kernel = kernel;
        least = kernel.variable(kernel.of(-1));
        greatest = kernel.variable(kernel.of(0));
    }

    void extend(Ints place) {
        least.set(least.get().minHalves(place));
        greatest.set(greatest.get().maxHalves(place));
    }

    /** After the loop, adds it to what the tile has read so far. */
    public void report(Ints scratch, Ints texture) {
        Ints entry = scratch.plus(texture.fixed(TextureRecord.REACH));
        Ints low = least.get();
        Ints high = greatest.get();
        kernel.eachGroup(() -> {
            entry.storeVector(Scratch.REACHES, entry.loadVector(Scratch.REACHES).minHalves(low));
            entry.storeVector(
                    Scratch.REACHES + 16, entry.loadVector(Scratch.REACHES + 16).maxHalves(high));
        });
    }
}
