package dev.softgl.shader;

/** How a varying reaches the fragments. A flat one may be an integer, and comes from the primitive's last vertex. */
public enum Interpolation {
    SMOOTH,
    CENTROID,
    FLAT
}
