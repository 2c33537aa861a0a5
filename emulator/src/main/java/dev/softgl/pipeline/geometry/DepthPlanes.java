package dev.softgl.pipeline.geometry;

import dev.softgl.command.GeometryRules;

/** Where the near and the far plane lie. */
public enum DepthPlanes {
    /** At z = -w and z = w. */
    SYMMETRIC,
    /** At z = 0 and z = w. */
    FROM_ZERO,
    NONE;

    static DepthPlanes of(GeometryRules rules) {
        return rules.clampsDepth() ? NONE : rules.depthFromZero() ? FROM_ZERO : SYMMETRIC;
    }
}
