package dev.softgl.webgl.api;

/** Images that a shader can sample. */
public abstract class WebGLTexture extends WebGLObject {}
