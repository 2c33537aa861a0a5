package dev.softgl.webgl.api;

/** A uniform, or an element of one, in one link of a program. */
public abstract class WebGLUniformLocation extends Wrapped {}
