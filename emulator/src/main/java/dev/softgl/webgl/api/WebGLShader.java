package dev.softgl.webgl.api;

/** The source of one stage, and the result of compiling it. */
public abstract class WebGLShader extends WebGLObject {}
