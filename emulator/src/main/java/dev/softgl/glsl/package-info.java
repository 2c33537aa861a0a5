/**
 * The compiler for GLSL ES 1.00 and 3.00, with WebGL's restrictions. {@link dev.softgl.glsl.CompiledShader#compile}
 * and {@link dev.softgl.glsl.LinkedProgram#link} are the way in; the packages below are its passes. It may use
 * {@code kernel}, {@code shader} and the limits in {@code command}.
 */
package dev.softgl.glsl;
