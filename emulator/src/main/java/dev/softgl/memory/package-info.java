/** The linear memory that commands, resources and kernels share, its allocator, and digests. Uses no other package. */
package dev.softgl.memory;
