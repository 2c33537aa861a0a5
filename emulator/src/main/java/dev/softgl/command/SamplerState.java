package dev.softgl.command;

/**
 * How a texture is filtered and wrapped.
 *
 * @param compare the test of a shadow sampler, which other samplers ignore
 * @param anisotropy from 1 to {@link Limits#MAX_ANISOTROPY}
 */
public record SamplerState(
        boolean magnifyLinear,
        boolean minifyLinear,
        Mipmap mipmap,
        Wrap wrapS,
        Wrap wrapT,
        Wrap wrapR,
        Comparison compare,
        float minLod,
        float maxLod,
        float anisotropy) {
    /** How levels are chosen. */
    public enum Mipmap {
        NONE,
        NEAREST,
        LINEAR
    }

    /** What lies outside a texture. */
    public enum Wrap {
        REPEAT,
        CLAMP_TO_EDGE,
        MIRRORED_REPEAT,
        MIRROR_CLAMP_TO_EDGE
    }
}
