package dev.softgl.webgl.api;

/** A count that the pipeline makes. */
public abstract class WebGLQuery extends WebGLObject {}
