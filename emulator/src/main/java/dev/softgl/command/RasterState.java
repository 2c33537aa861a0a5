package dev.softgl.command;

/**
 * How primitives become samples.
 *
 * @param discard whether primitives are dropped after their vertices are captured
 * @param sampleMask a bit for each sample that may be covered; ignored on single-sampled targets, as is
 *     {@code alphaToCoverage}
 * @param offsetFactor with {@code offsetUnits}, the polygon offset: both 0 when it is off
 * @param offsetClamp the largest offset if it is above 0, the least if it is below
 */
public record RasterState(
        boolean cullFront,
        boolean cullBack,
        boolean frontIsClockwise,
        boolean discard,
        boolean alphaToCoverage,
        int sampleMask,
        float offsetFactor,
        float offsetUnits,
        float offsetClamp,
        GeometryRules geometry) {
    public static final RasterState DEFAULT =
            new RasterState(false, false, false, false, false, 15, 0, 0, 0, GeometryRules.DEFAULT);
}
