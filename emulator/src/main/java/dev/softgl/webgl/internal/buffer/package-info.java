/**
 * Buffers, and the objects that bind them: vertex arrays and transform feedback objects. Uses {@code core}.
 */
package dev.softgl.webgl.internal.buffer;
