package dev.softgl.webgl.api;

/** An image that can be drawn to but not sampled. */
public abstract class WebGLRenderbuffer extends WebGLObject {}
