/** Generates the kernels that find the quads which primitives cover in a tile, and that clear it. */
package dev.softgl.pipeline.raster;
