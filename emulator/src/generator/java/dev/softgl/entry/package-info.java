/**
 * The annotation processor that writes the front's entry points, from {@code dev.softgl.webgl.api} and the methods that
 * are marked {@code @Entry}. It runs when the emulator is compiled, and is not in its jar.
 */
package dev.softgl.entry;
