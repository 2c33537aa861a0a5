package dev.softgl.webgl.api;

/** The sources of all attributes. JavaScript calls it WebGLVertexArrayObjectOES in WebGL 1. */
public abstract class WebGLVertexArrayObject extends WebGLObject {}
