package dev.softgl.pipeline.inspect;

import dev.softgl.pipeline.shading.Program;

/**
 * The routines that check a program, as a kernel's key has them.
 *
 * @param channels how many the stage's routine reports in
 * @param tracing whether it says where a NaN was made; if not, the kernel returns whether one reached an output
 * @param counter the slot of the {@link CountKernel}
 */
public record Checker(Program routines, int channels, boolean tracing, int counter) {}
