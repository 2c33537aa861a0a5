package dev.softgl.glsl;

/** What the components of a value are. For a sampler, what it returns. */
public enum BaseType {
    FLOAT,
    INT,
    UINT,
    BOOL
}
