package dev.softgl.glsl;

import dev.softgl.command.Limits;

/** What a shader may use. {@code getParameter} and the {@code gl_Max} constants report these values. */
public final class ShaderLimits {
    public static final int VERTEX_ATTRIBUTES = Limits.ATTRIBUTES;
    /** Of each stage. */
    public static final int UNIFORM_VECTORS = 4096;

    public static final int VARYING_VECTORS = Limits.VARYING_VECTORS;
    /** Of each stage. */
    public static final int TEXTURE_UNITS = Limits.SAMPLERS / 2;

    public static final int COMBINED_TEXTURE_UNITS = Limits.SAMPLERS;
    public static final int DRAW_BUFFERS = Limits.COLOR_TARGETS;
    public static final int DUAL_SOURCE_DRAW_BUFFERS = 1;
    public static final int VIEWS = 4;
    public static final int MIN_TEXEL_OFFSET = -8;
    public static final int MAX_TEXEL_OFFSET = 7;
    /** Of each stage. */
    public static final int UNIFORM_BLOCKS = Limits.UNIFORM_BLOCKS / 2;

    public static final int UNIFORM_BLOCK_BYTES = 65536;
    public static final int SEPARATE_CAPTURES = Limits.CAPTURE_BUFFERS;
    public static final int SEPARATE_CAPTURE_COMPONENTS = 4;
    public static final int INTERLEAVED_CAPTURE_COMPONENTS = 128;

    private ShaderLimits() {}
}
