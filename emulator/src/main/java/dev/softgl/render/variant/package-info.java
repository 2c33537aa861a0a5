/** Chooses the kernels for a draw, and faster ones by what earlier draws were like. It uses the pipeline, and nothing else of the renderer. */
package dev.softgl.render.variant;
