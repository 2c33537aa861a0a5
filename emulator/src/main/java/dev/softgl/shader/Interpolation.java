package dev.softgl.shader;

/** How a varying reaches the fragments. A flat one may be an integer, and comes from the primitive's provoking vertex. */
public enum Interpolation {
    SMOOTH,
    CENTROID,
    FLAT,
    /** Smooth, but known to be equal at all vertices of a primitive. Only the pipeline declares it. */
    LEVEL,
    /** Smooth; primitives end where it falls below 0. A program's last slots are these, then the next kind. */
    CLIP_DISTANCE,
    /** Smooth; a primitive is dropped if it is below 0 at every vertex. */
    CULL_DISTANCE
}
