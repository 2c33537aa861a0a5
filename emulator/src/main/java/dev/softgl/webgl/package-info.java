/**
 * The WebGL front: validation and state, from the API down to the command stream. It answers every query itself.
 *
 * <p>This package is what a host sees. It makes one {@link dev.softgl.webgl.ContextGroup} for each memory, and from
 * that a {@link dev.softgl.webgl.Context} for each canvas, whose {@code gl()} takes the page's calls. The context
 * reaches back through the host's {@link dev.softgl.webgl.ContextHost}. Everything runs on one thread. The package
 * {@code api} describes the calls, and {@code internal} carries them out. Uses {@code glsl}, {@code command},
 * {@code format} and {@code memory}.
 */
package dev.softgl.webgl;
