package dev.softgl.glsl;

/** The kind of a shader. */
public enum Stage {
    VERTEX,
    FRAGMENT
}
