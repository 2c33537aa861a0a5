/**
 * Variants of a program for debugging. They draw nothing: one reports what the language leaves undefined, and one logs
 * the values of a single fragment.
 */
package dev.softgl.glsl.probe;
