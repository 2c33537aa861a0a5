/**
 * From the typed tree to the kernel IR. A value is an array of scalars, every function is inlined, every variable
 * starts as zero and every index is clamped.
 */
package dev.softgl.glsl.lower;
