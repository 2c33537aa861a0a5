package dev.softgl.webgl.api;

/** The buffers that capture the outputs of a vertex shader. */
public abstract class WebGLTransformFeedback extends WebGLObject {}
