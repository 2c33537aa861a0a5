/**
 * The back end that compiles kernels to JVM bytecode. Java 17 has no SIMD, so a kernel is split into its lanes, and then
 * into methods small enough for HotSpot to compile. Not for users. Uses {@code kernel}, {@code memory}, the
 * scheduler's requests and ASM.
 */
package dev.softgl.jvm.engine;
