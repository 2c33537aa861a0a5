/** The records in linear memory through which the renderer and the kernels talk, as byte offsets. Uses {@code command}. */
package dev.softgl.pipeline.layout;
