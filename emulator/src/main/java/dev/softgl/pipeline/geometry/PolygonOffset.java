package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.layout.DrawState;

/** Section 3.6.2 of OpenGL ES 3.0, and EXT_polygon_offset_clamp. */
public final class PolygonOffset {
    private PolygonOffset() {}

    /** The slopes are the changes of depth over a 256th of a pixel. */
    public static Floats of(Ints state, Floats slopeX, Floats slopeY, boolean clamped) {
        Floats slope = slopeX.abs().max(slopeY.abs()).times(256);
        Floats offset = slope.times(state.fixedFloat(DrawState.OFFSET_FACTOR))
                .plus(state.fixedFloat(DrawState.OFFSET_CONSTANT));
        if (!clamped) {
            return offset;
        }
        Floats limit = state.fixedFloat(DrawState.OFFSET_CLAMP);
        return limit.greaterThan(0).select(offset.min(limit), offset.max(limit));
    }
}
