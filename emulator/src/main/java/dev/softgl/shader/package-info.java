/**
 * A linked program as the command stream carries it: two routines of the kernel IR, each written for one invocation,
 * which reach the pipeline through intrinsics. Uses {@code kernel}.
 */
package dev.softgl.shader;
