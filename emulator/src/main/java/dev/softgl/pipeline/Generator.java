package dev.softgl.pipeline;

import dev.softgl.kernel.KernelBuilder;

/** Describes a kernel. Equal generators build the same one. */
public interface Generator {
    /** For profiles and dumps. */
    String name();

    /** The groups of four lanes that the kernel would best interleave. */
    default int groups() {
        return 1;
    }

    void generate(KernelBuilder kernel);
}
