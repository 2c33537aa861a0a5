package dev.softgl.render;

import dev.softgl.memory.Memory;
import java.util.BitSet;

/** Fills the aprons of surfaces that are about to be filtered across their edges, where their edges have changed. */
final class Aprons {
    /** For each face, the axis and sign of its s, its t and its normal: axes count from 1, by table 3.21 of ES 3.0. */
    private static final int[][] FACES = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};

    private final Timeline timeline;
    private final Memory memory;

    Aprons(Timeline timeline, Memory memory) {
        this.timeline = timeline;
        this.memory = memory;
    }

    /** Each edge's apron gets the opposite edge. */
    void wrapAround(Surface surface) {
        BitSet layers = surface.staleEdges.layers();
        if (layers.isEmpty()) {
            return;
        }
        timeline.precede(surface, true);
        Strips strips = new Strips(timeline, memory, 4 * layers.cardinality());
        int row = surface.rowBytes;
        int texel = surface.layout.bytes();
        int width = surface.width;
        int height = surface.height;
        for (int layer = layers.nextSetBit(0); layer >= 0; layer = layers.nextSetBit(layer + 1)) {
            strips.add(surface.address(0, 0, layer), row, surface.address(width, 0, layer), row, height, texel);
            strips.add(surface.address(width - 1, 0, layer), row, surface.address(-1, 0, layer), row, height, texel);
            strips.addBytes(surface.address(-1, 0, layer), surface.address(-1, height, layer), (width + 2) * texel);
            strips.addBytes(
                    surface.address(-1, height - 1, layer), surface.address(-1, -1, layer), (width + 2) * texel);
        }
        timeline.use(strips.work, surface, false);
        surface.staleEdges.clear();
        timeline.submit(strips.work);
    }

    /** Each edge's apron gets the edge of the next face, which makes filtering seamless. A corner repeats its own. */
    void joinFaces(Surface[] surfaces, int first) {
        boolean stale = false;
        for (int face = 0; face < 6; face++) {
            stale |= !surfaces[first + face].staleEdges.layers().isEmpty();
        }
        if (!stale) {
            return;
        }
        for (int face = 0; face < 6; face++) {
            timeline.precede(surfaces[first + face], true);
        }
        Strips strips = new Strips(timeline, memory, 6 * 8);
        for (int face = 0; face < 6; face++) {
            Surface surface = surfaces[first + face];
            int size = surface.width;
            int texel = surface.layout.bytes();
            for (int side = 0; side < 4; side++) {
                int dx = side / 2;
                int dy = 1 - dx;
                int x = dy * (side % 2 == 0 ? -1 : size);
                int y = dx * (side % 2 == 0 ? -1 : size);
                int from = beyond(surfaces, first, face, x, y);
                int step = size == 1 ? 0 : beyond(surfaces, first, face, x + dx, y + dy) - from;
                strips.add(from, step, surface.address(x, y, 0), dx * texel + dy * surface.rowBytes, size, texel);
                int corner = surface.address(side % 2 * (size - 1), dx * (size - 1), 0);
                strips.addBytes(corner, surface.address(side % 2 * (size + 1) - 1, dx * (size + 1) - 1, 0), texel);
            }
            timeline.use(strips.work, surface, false);
            surface.staleEdges.clear();
        }
        timeline.submit(strips.work);
    }

    /** The address of the texel that a face's apron texel lies on, once folded over the cube's edge. */
    private static int beyond(Surface[] surfaces, int first, int face, int x, int y) {
        int size = surfaces[first].width;
        // In half texels from the cube's centre; the fold moves it half a texel in.
        int[] local = {2 * x + 1 - size, 2 * y + 1 - size, size - 1};
        int[] point = new int[3];
        int next = 0;
        for (int i = 0; i < 3; i++) {
            int axis = Math.abs(FACES[face][i]) - 1;
            point[axis] = Integer.signum(FACES[face][i]) * local[i];
            next = Math.abs(local[i]) > size ? 2 * axis + (point[axis] < 0 ? 1 : 0) : next;
        }
        int s = Integer.signum(FACES[next][0]) * point[Math.abs(FACES[next][0]) - 1];
        int t = Integer.signum(FACES[next][1]) * point[Math.abs(FACES[next][1]) - 1];
        return surfaces[first + next].address((s + size - 1) / 2, (t + size - 1) / 2, 0);
    }
}
