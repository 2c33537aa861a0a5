package dev.softgl.glsl.tree;

/** The built-in variables that the pipeline reads or writes. */
public enum Special {
    POSITION,
    POINT_SIZE,
    VERTEX_ID,
    INSTANCE_ID,
    DRAW_ID,
    VIEW_ID,
    CLIP_DISTANCE,
    CULL_DISTANCE,
    DEPTH_RANGE,
    FRAG_COORD,
    FRONT_FACING,
    POINT_COORD,
    FRAG_COLOR,
    FRAG_DATA,
    FRAG_DEPTH,
    SAMPLE_COUNT,
    SAMPLE_ID,
    SAMPLE_POSITION,
    SAMPLE_MASK_IN,
    SAMPLE_MASK;

    public boolean isDistance() {
        return this == CLIP_DISTANCE || this == CULL_DISTANCE;
    }
}
