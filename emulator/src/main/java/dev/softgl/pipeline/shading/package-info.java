/** Puts a program's routines into kernels: what both stages share. */
package dev.softgl.pipeline.shading;
