package dev.softgl.command;

/** What the pipeline can do. */
public final class Limits {
    /** Of a surface or a viewport. The rasteriser's overflow bounds rest on it. */
    public static final int MAX_SIZE = 8192;

    public static final int MAX_LEVELS = 14;
    /** The depth of a 3D texture or the layers of an array. */
    public static final int MAX_LAYERS = 2048;

    public static final int COLOR_TARGETS = 8;
    /** In place of a target's number: the colour that only serves as a factor of blending. */
    public static final int SECOND_SOURCE = COLOR_TARGETS;

    public static final int SAMPLES = 4;
    /** Clip distances and cull distances together. */
    public static final int DISTANCES = 8;

    public static final int ATTRIBUTES = 16;
    public static final int VARYING_VECTORS = 31;
    /** The samplers of a program, over both stages. */
    public static final int SAMPLERS = 32;
    /** The uniform blocks of a program, over both stages. */
    public static final int UNIFORM_BLOCKS = 24;

    public static final int CAPTURE_BUFFERS = 4;
    public static final int MAX_POINT_SIZE = 1024;
    public static final int MAX_ANISOTROPY = 16;
    public static final int SUBPIXEL_BITS = 8;

    /** The result of a timer that ran for longer, or whose start its renderer did not see. */
    public static final int UNTIMED = Integer.MAX_VALUE;

    private Limits() {}
}
