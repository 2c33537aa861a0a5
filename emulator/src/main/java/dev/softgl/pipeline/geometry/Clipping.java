package dev.softgl.pipeline.geometry;

import dev.softgl.command.GeometryRules;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.VaryingLayout;

/**
 * What becomes of primitives between their shading and their culling. State that can make no difference is left out.
 *
 * @param outlines whether triangles become the lines around them
 * @param firstDistance where in a vertex the program's clip distances start; its cull distances follow them
 * @param clips a bit for each distance that clips
 * @param culls a bit for each distance that culls
 */
public record Clipping(
        Primitive primitive,
        DepthPlanes depth,
        boolean firstProvokes,
        boolean outlines,
        boolean clampsOffset,
        int firstDistance,
        int clips,
        int culls) {
    /** A polygon may have 17 corners and as many edges, where a plain triangle has at most 9 corners and 7 pieces. */
    private static final int ROOM_IF_SPECIAL = 3;

    public static Clipping of(
            Primitive primitive, GeometryRules rules, boolean clampsOffset, Program program, VaryingLayout layout) {
        boolean outlines = rules.outlines() && primitive == Primitive.TRIANGLE;
        int distances = program.clipDistances() + program.cullDistances();
        int declared = (1 << program.clipDistances()) - 1;
        return new Clipping(
                primitive,
                DepthPlanes.of(rules),
                rules.firstProvokes() && primitive != Primitive.POINT,
                outlines,
                outlines && clampsOffset,
                distances == 0
                        ? 0
                        : Vertex.VARYINGS + 4 * layout.word(program.varyings().size() - distances),
                declared & rules.clipDistances(),
                (1 << distances) - 1 - declared);
    }

    /** What is left to rasterise. */
    public Primitive result() {
        return outlines ? Primitive.LINE : primitive;
    }

    /** As how many plain primitives each counts, for the room that a batch needs. */
    public int room() {
        return outlines || clips != 0 ? ROOM_IF_SPECIAL : 1;
    }

    /** Whether primitives need the clip kernel even if they are inside the view volume. */
    boolean isAlwaysNeeded() {
        return outlines || (clips | culls) != 0;
    }

    int mostCorners() {
        return Batch.MAX_CLIPPED_CORNERS + Integer.bitCount(clips);
    }

    /** A triangle is listed with that corner last, but a line cannot be turned round. */
    int provokingCorner() {
        return firstProvokes && primitive == Primitive.LINE ? 0 : primitive.corners() - 1;
    }
}
