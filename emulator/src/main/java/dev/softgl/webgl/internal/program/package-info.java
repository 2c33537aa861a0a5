/**
 * Shaders, programs and uniforms. Uses {@code core}, and {@code buffer} for transform feedback.
 */
package dev.softgl.webgl.internal.program;
