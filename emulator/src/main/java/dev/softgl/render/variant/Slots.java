package dev.softgl.render.variant;

import dev.softgl.pipeline.Generator;

/** Gives the slots of one program's kernels, and compiles those that are new. */
public interface Slots {
    /** Of a kernel that other programs may use too, which is kept for good. */
    int shared(Generator kernel);

    /** Of a kernel that is made of the program, and goes when that does. */
    int own(Generator kernel);
}
