/** The kernel that decodes compressed textures as they are uploaded, and a decoder for each family of formats. */
package dev.softgl.pipeline.compression;
