package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.GeometryRules;
import dev.softgl.command.RasterState;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.shader.Interpolation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Triangles that use nearly all of a range of vertices are listed without the vertex cache. */
class DenseIndicesTest {
    @Test
    void randomMeshesKeepTheirBytes() {
        for (int seed = 0; seed < 60; seed++) {
            assertArrayEquals(
                    drawMesh(new Rig(1, false), seed), drawMesh(new Rig(1 << seed % 2, true), seed), "seed " + seed);
        }
    }

    @Test
    void aVertexThatNoTriangleUsesIsNotShaded() {
        Rig rig = new Rig();
        rig.device.setWatchdogMillis(20);
        rig.target(PixelFormat.RGBA8, 2, 2, 1);
        rig.use(Interpolation.FLAT, List.of(), RandomScene::endlessAtZero, (shader, varyings) -> varyings);
        float[] vertices = new float[8 * 100];
        Arrays.fill(vertices, 1);
        Arrays.fill(vertices, 8 * 50, 8 * 51, 0);
        System.arraycopy(new float[] {-3, 1, 0, 1, 1, 1, 1, 1, 1, -3, 0}, 0, vertices, 0, 11);
        rig.vertices(vertices);
        draw(rig, IntStream.range(0, 100).filter(index -> index != 50).toArray(), 2, 0, 1);
        assertEquals(1, rig.read()[0]);
    }

    private static float[] drawMesh(Rig rig, int seed) {
        Random random = new Random(seed * 7919L);
        rig.target(PixelFormat.RGBA8, 12, 12, 1);
        rig.useVaryingsAsColor(random.nextBoolean() ? Interpolation.FLAT : Interpolation.SMOOTH);
        GeometryRules rules = new GeometryRules(false, false, false, false, seed % 3 == 0, 0);
        rig.out.setRaster(new RasterState(false, false, false, false, false, 15, 0, 0, 0, rules));
        float[] vertices = Rig.triangles(random, 40);
        rig.vertices(vertices);
        int first = random.nextInt(20);
        int range = 3 + random.nextInt(100);
        int[] indices =
                random.ints(3 * (1 + random.nextInt(90)), first, first + range).toArray();
        for (int i = random.nextInt(3); seed % 4 != 0 && i < Math.min(range, indices.length); i++) {
            indices[indices.length - 1 - i] = first + i;
        }
        // Past the buffer's end, and past the greatest signed integer.
        if (seed % 10 == 0) {
            indices[random.nextInt(indices.length)] = seed % 20 == 0 ? 500 : -2;
        }
        draw(rig, indices, random.nextBoolean() ? 2 : 4, random.nextInt(4), 1 + random.nextInt(2));
        return rig.read();
    }

    /** The indices follow so many others in their buffer. */
    private static void draw(Rig rig, int[] indices, int bytes, int skipped, int instances) {
        rig.out.createBuffer(2, bytes * (skipped + indices.length));
        rig.writeIndices(2, bytes, bytes * skipped, indices);
        rig.out.drawElements(Topology.TRIANGLES, bytes * skipped, indices.length, instances, 0);
    }
}
