/**
 * Textures, samplers, internal formats and uploads. Uses {@code core}, and {@code buffer} for pixel buffers.
 */
package dev.softgl.webgl.internal.texture;
