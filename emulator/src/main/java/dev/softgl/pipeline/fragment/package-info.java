/** Generates the kernels that work through a queue of quads: depth and stencil tests, fragment shading and blending. */
package dev.softgl.pipeline.fragment;
