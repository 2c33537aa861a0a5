/**
 * Carries out commands: owns the resources, plans passes, and runs the pipeline's kernels over them. Knows neither WebGL
 * nor GLSL. Uses {@code pipeline} and what that uses.
 */
package dev.softgl.render;
