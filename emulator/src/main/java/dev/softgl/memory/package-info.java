/** The linear memory that commands, resources and kernels share, and its allocator. Uses no other package. */
package dev.softgl.memory;
