/**
 * What a context's commands read and write, tile by tile, and what follows from that: which work a read depends on,
 * which work nobody will see, and which results must be kept. Uses {@code render}, {@code command}, and the shader IR.
 */
package dev.softgl.worker.journal;
