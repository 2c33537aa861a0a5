package dev.softgl.webgl.api;

/** Bytes for vertices, indices, uniforms or pixels. */
public abstract class WebGLBuffer extends WebGLObject {}
