package dev.softgl.glsl.tree;

/** The built-in variables that the pipeline reads or writes. */
public enum Special {
    POSITION,
    POINT_SIZE,
    VERTEX_ID,
    INSTANCE_ID,
    DRAW_ID,
    DEPTH_RANGE,
    FRAG_COORD,
    FRONT_FACING,
    POINT_COORD,
    FRAG_COLOR,
    FRAG_DATA,
    FRAG_DEPTH
}
