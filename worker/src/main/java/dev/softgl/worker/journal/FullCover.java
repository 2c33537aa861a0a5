package dev.softgl.worker.journal;

import dev.softgl.command.AttributeFormat.Component;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.render.PipelineState;
import java.util.Arrays;

/**
 * Proves that a triangle, or two that make a quad, reach every sample of an area. Effects draw such passes over their
 * last result without a clear, and only this shows that the last result is not needed. When in doubt it says no.
 */
record FullCover(PipelineState state, Assets assets, PositionFormula formula) {
    /** No sample is nearer than an eighth to its pixel's edge, and corners are snapped to 256ths. */
    private static final double MARGIN = 1 / 16.0;
    /** Corners further from the area, in pixels, are clipped: a quad's halves may then part along their diagonal. */
    private static final int REACH_OF_QUAD = 1;

    private static final int REACH_OF_TRIANGLE = 1 << 14;

    /** With indices, {@code first} is a byte offset in them. */
    boolean covers(Rect area, Topology topology, Asset indices, int first, int count) {
        int triangles = topology.corners() == 3 ? topology.primitives(count) : 0;
        if (triangles < 1 || triangles > 2 || indices != null && indices.remembered == null || !hasAttributes()) {
            return false;
        }
        double[][][] shapes = new double[triangles][3][];
        for (int triangle = 0; triangle < triangles; triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int place = placeOf(topology, triangle, corner);
                int vertex = indices == null
                        ? first + place
                        : number(indices.remembered, first + place * state.indexBytes, state.indexBytes);
                shapes[triangle][corner] = project(vertex, area, triangles == 1 ? REACH_OF_TRIANGLE : REACH_OF_QUAD);
                if (shapes[triangle][corner] == null) {
                    return false;
                }
            }
            if (isCulled(shapes[triangle])) {
                return false;
            }
        }
        double[][] outline = triangles == 1 ? shapes[0] : join(shapes[0], shapes[1]);
        return outline != null && contains(outline, area);
    }

    private static int placeOf(Topology topology, int triangle, int corner) {
        return switch (topology) {
            case TRIANGLE_STRIP -> triangle == 1 && corner < 2 ? 2 - corner : triangle + corner;
            case TRIANGLE_FAN -> corner == 0 ? 0 : triangle + corner;
            default -> 3 * triangle + corner;
        };
    }

    private boolean hasAttributes() {
        for (int locations = formula.attributes; locations != 0; locations &= locations - 1) {
            if (!(state.attributes[Integer.numberOfTrailingZeros(locations)] instanceof PipelineState.Stream stream)
                    || stream.divisor() != 0
                    || stream.format().component() != Component.FLOAT
                    || assets.buffer(stream.buffer()) == null
                    || assets.buffer(stream.buffer()).remembered == null) {
                return false;
            }
        }
        return true;
    }

    /** A vertex in the window, or null if it is not known to be in a buffer, between the depth planes, and in reach. */
    private double[] project(int vertex, Rect area, int reach) {
        if (vertex < 0 || vertex >= 0xff) {
            return null;
        }
        float[] clip = formula.evaluate(vertex, index -> attribute(vertex, index / 4, index % 4));
        Rect viewport = state.viewport.area();
        double x = viewport.x() + (clip[0] / clip[3] + 1.0) / 2 * viewport.width();
        double y = viewport.y() + (clip[1] / clip[3] + 1.0) / 2 * viewport.height();
        double beyond = Math.max(
                Math.abs(x - area.x() - area.width() / 2.0) - area.width() / 2.0,
                Math.abs(y - area.y() - area.height() / 2.0) - area.height() / 2.0);
        // A corner inside the area ends the search at once, as it does for most sprites.
        boolean sound = clip[3] == 1 && Math.abs(clip[2]) <= 1 && beyond <= reach && beyond > -1;
        for (int locations = formula.attributes; locations != 0; locations &= locations - 1) {
            sound &= offsetOf(vertex, Integer.numberOfTrailingZeros(locations)) >= 0;
        }
        return sound ? new double[] {x, y} : null;
    }

    /** Negative if the vertex is not in the buffer. */
    private int offsetOf(int vertex, int location) {
        PipelineState.Stream stream = (PipelineState.Stream) state.attributes[location];
        long offset = stream.offset() + (long) vertex * stream.stride();
        long spare = assets.buffer(stream.buffer()).bytes - stream.format().bytes();
        return stream.offset() < 0 || offset > spare ? -1 : (int) offset;
    }

    private int attribute(int vertex, int location, int component) {
        PipelineState.Stream stream = (PipelineState.Stream) state.attributes[location];
        int offset = offsetOf(vertex, location);
        return offset < 0 || component >= stream.format().size()
                ? Float.floatToIntBits(component / 3)
                : number(assets.buffer(stream.buffer()).remembered, offset + 4 * component, 4);
    }

    private static int number(byte[] bytes, int offset, int length) {
        int value = 0;
        for (int i = 0; i < length; i++) {
            value |= (bytes[offset + i] & 0xff) << 8 * i;
        }
        return value;
    }

    private boolean isCulled(double[][] triangle) {
        boolean front = side(triangle[0], triangle[1], triangle[2]) < 0 == state.raster.frontIsClockwise();
        return front ? state.raster.cullFront() : state.raster.cullBack();
    }

    /** The outline of two triangles that lie on either side of a common edge, or null. */
    private static double[][] join(double[][] one, double[][] other) {
        for (int apex = 0; apex < 3; apex++) {
            double[] from = one[(apex + 1) % 3];
            double[] to = one[(apex + 2) % 3];
            for (int far = 0; far < 3; far++) {
                double[] next = other[(far + 1) % 3];
                double[] last = other[(far + 2) % 3];
                boolean common = Arrays.equals(from, next) && Arrays.equals(to, last)
                        || Arrays.equals(from, last) && Arrays.equals(to, next);
                if (common && side(from, to, one[apex]) * side(from, to, other[far]) < 0) {
                    return new double[][] {one[apex], from, other[far], to};
                }
            }
        }
        return null;
    }

    /** Whether the area's samples are all on the inner side of every edge. */
    private static boolean contains(double[][] outline, Rect area) {
        double winding = side(outline[0], outline[1], outline[outline.length - 1]);
        for (int corner = 0; corner < 4; corner++) {
            double[] point = {
                corner % 2 == 0 ? area.x() + MARGIN : area.x() + area.width() - MARGIN,
                corner / 2 == 0 ? area.y() + MARGIN : area.y() + area.height() - MARGIN
            };
            for (int edge = 0; edge < outline.length; edge++) {
                if (side(outline[edge], outline[(edge + 1) % outline.length], point) * winding <= 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Positive if the point is to the left of the line. */
    private static double side(double[] from, double[] to, double[] point) {
        return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
    }
}
