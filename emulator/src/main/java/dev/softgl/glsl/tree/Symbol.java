package dev.softgl.glsl.tree;

/** What a name can stand for. */
public sealed interface Symbol permits ShaderVariable, Struct, Overloads, UniformBlock {}
