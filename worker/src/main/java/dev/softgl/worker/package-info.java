/**
 * The placements of a renderer: when and where a context's commands run. Uses {@code journal}, {@code team}, {@code
 * render} and {@code command}, and no API of a host: the package {@code wasm} connects it to JavaScript.
 */
package dev.softgl.worker;
