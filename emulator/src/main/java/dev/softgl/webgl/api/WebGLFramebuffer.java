package dev.softgl.webgl.api;

/** A set of images to draw to and read from. */
public abstract class WebGLFramebuffer extends WebGLObject {}
