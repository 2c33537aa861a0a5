/**
 * The three placements of a renderer, and both ends of the protocol with a render worker. Uses {@code render}, {@code
 * command} and {@code memory}, and no API of a host: the package {@code wasm} connects it to JavaScript.
 */
package dev.softgl.worker;
