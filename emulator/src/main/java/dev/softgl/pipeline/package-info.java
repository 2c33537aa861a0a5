/**
 * The generators of all kernels. Each is a record of the state that its code depends on, and so its own cache key.
 * Subpackages hold the stages. Uses {@code kernel}, {@code shader}, {@code command} and {@code format}.
 */
package dev.softgl.pipeline;
