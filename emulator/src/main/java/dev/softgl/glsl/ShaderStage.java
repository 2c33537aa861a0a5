package dev.softgl.glsl;

/** The kind of a shader. */
public enum ShaderStage {
    VERTEX,
    FRAGMENT
}
