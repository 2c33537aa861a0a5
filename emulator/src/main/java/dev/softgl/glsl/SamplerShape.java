package dev.softgl.glsl;

/** The texture target that a sampler reads. */
public enum SamplerShape {
    TEXTURE_2D,
    CUBE,
    TEXTURE_3D,
    ARRAY_2D
}
