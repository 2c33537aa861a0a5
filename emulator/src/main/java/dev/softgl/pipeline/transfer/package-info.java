/** Generates the kernels that copy, convert, resolve and scale whole rectangles of pixels. */
package dev.softgl.pipeline.transfer;
