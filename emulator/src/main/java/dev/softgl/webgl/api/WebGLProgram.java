package dev.softgl.webgl.api;

/** Shaders that are linked together. */
public abstract class WebGLProgram extends WebGLObject {}
