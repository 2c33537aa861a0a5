package dev.softgl.webgl.api;

/** The range and the precision of a number in a shader, as logarithms to base 2. */
public record WebGLShaderPrecisionFormat(int rangeMin, int rangeMax, int precision) {}
