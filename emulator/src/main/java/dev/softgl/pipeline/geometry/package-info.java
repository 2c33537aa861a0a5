/** Generates the kernels that turn a batch into visible primitives: indexing, vertex shading, clipping and culling. */
package dev.softgl.pipeline.geometry;
