package dev.softgl.webgl.api;

/** Filtering and wrapping, apart from any texture. */
public abstract class WebGLSampler extends WebGLObject {}
