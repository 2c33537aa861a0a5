package dev.softgl.command;

/**
 * How vertices become primitives in the window, where an extension lets that differ from OpenGL ES 3.0.
 *
 * @param flipped whether y runs down the viewport. A triangle still faces as it would otherwise.
 * @param depthFromZero whether the near plane is at z = 0, in place of z = -w
 * @param clampsDepth whether depths are clamped to their range, in place of clipping at the near and the far plane
 * @param outlines whether the edges of triangles are drawn as lines
 * @param firstProvokes whether flat varyings come from a primitive's first vertex, in place of its last
 * @param clipDistances a bit for each of a program's clip distances that clips
 */
public record GeometryRules(
        boolean flipped,
        boolean depthFromZero,
        boolean clampsDepth,
        boolean outlines,
        boolean firstProvokes,
        int clipDistances) {
    public static final GeometryRules DEFAULT = new GeometryRules(false, false, false, false, false, 0);

    /** Whether a primitive reaches the samples that it does by default. */
    public boolean coversAsUsual() {
        return !flipped && !depthFromZero && !clampsDepth && !outlines && clipDistances == 0;
    }
}
