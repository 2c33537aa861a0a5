package dev.softgl.webgl.api;

/** An attribute, uniform or captured varying of a linked program. */
public record WebGLActiveInfo(int size, int type, String name) {}
