package dev.softgl.glsl.tree;

import java.util.List;

/** The functions that a shader has declared under one name. */
public record Overloads(List<Function> functions) implements Symbol {}
