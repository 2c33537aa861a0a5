/** Generates texture lookups, specialised on the texture's format and the sampler's state. */
package dev.softgl.pipeline.sampling;
