package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;

import dev.softgl.command.Comparison;
import dev.softgl.command.Topology;

/** Checks and converts the arguments that several kinds of call take. */
public final class Conversions {
    private static final Comparison[] COMPARISONS = Comparison.values();
    private static final Topology[] TOPOLOGIES = Topology.values();

    private Conversions() {}

    public static Comparison comparison(int function) {
        checkEnum(function >= NEVER && function <= ALWAYS, "invalid comparison");
        return COMPARISONS[function - NEVER];
    }

    public static Topology topology(int mode) {
        checkEnum(mode >= POINTS && mode <= TRIANGLE_FAN, "invalid mode");
        return TOPOLOGIES[mode];
    }

    /** Clamps to [0, 1], and makes NaN 0. */
    public static float saturate(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
