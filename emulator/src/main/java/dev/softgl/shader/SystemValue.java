package dev.softgl.shader;

import dev.softgl.kernel.Type;

/** A value that the pipeline gives a shader. */
public enum SystemValue {
    VERTEX_ID(Type.INT),
    INSTANCE_ID(Type.INT),
    DRAW_ID(Type.INT),
    DEPTH_NEAR(Type.FLOAT),
    DEPTH_FAR(Type.FLOAT),
    FRAGMENT_X(Type.FLOAT),
    FRAGMENT_Y(Type.FLOAT),
    FRAGMENT_Z(Type.FLOAT),
    FRAGMENT_W(Type.FLOAT),
    FRONT_FACING(Type.BOOL),
    POINT_S(Type.FLOAT),
    POINT_T(Type.FLOAT),
    SAMPLE_COUNT(Type.INT),
    /** A bit for each sample that the primitive covers. */
    COVERAGE(Type.INT),
    /** With the next, the offset in pixels from the pixel's centre to its centroid. */
    CENTROID_X(Type.FLOAT),
    CENTROID_Y(Type.FLOAT),
    /** With the next, that to the sample whose number is the operand. */
    SAMPLE_X(Type.FLOAT),
    SAMPLE_Y(Type.FLOAT);

    private final Type type;

    SystemValue(Type type) {
        this.type = type;
    }

    public Type type() {
        return type;
    }
}
