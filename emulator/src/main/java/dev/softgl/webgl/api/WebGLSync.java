package dev.softgl.webgl.api;

/** A fence in the stream of commands. */
public abstract class WebGLSync extends WebGLObject {}
