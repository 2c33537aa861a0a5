/**
 * Framebuffers, renderbuffers and the drawing buffer, and the calls that clear, copy and read them. Uses {@code core},
 * {@code state}, {@code buffer} and {@code texture}.
 */
package dev.softgl.webgl.internal.framebuffer;
