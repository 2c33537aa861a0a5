/** The kernel IR, its typed builder and its passes. The back ends are its subpackages. Uses {@code memory}. */
package dev.softgl.kernel;
