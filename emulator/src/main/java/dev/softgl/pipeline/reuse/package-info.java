/** The kernels by which a pass finds the tiles that it would draw as it drew them last time. */
package dev.softgl.pipeline.reuse;
