/**
 * State that is plain values: the switches, blending, and the depth and stencil tests. Uses {@code core}.
 */
package dev.softgl.webgl.internal.state;
