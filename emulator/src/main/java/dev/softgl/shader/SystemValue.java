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
    POINT_T(Type.FLOAT);

    private final Type type;

    SystemValue(Type type) {
        this.type = type;
    }

    public Type type() {
        return type;
    }
}
