/**
 * Kernels that run beside those that draw, in a context with checks: they count findings and log fragments, and write
 * to no target. They assume that one thread renders.
 */
package dev.softgl.pipeline.inspect;
