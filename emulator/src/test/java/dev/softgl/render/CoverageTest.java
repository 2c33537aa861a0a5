package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.BlendState;
import dev.softgl.command.BlendState.Equation;
import dev.softgl.command.BlendState.Factor;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.shader.Interpolation;
import java.nio.FloatBuffer;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoverageTest {
    /** More than one tile each way, and odd. */
    private static final int WIDTH = 141;

    private static final int HEIGHT = 71;
    private static final BlendState.Function SUM = new BlendState.Function(Equation.ADD, Factor.ONE, Factor.ONE);

    private static Rig counting(int samples) {
        Rig rig = new Rig();
        rig.target(PixelFormat.RG32F, WIDTH, HEIGHT, samples);
        rig.out.setBlend(0, new BlendState(SUM, SUM, 15));
        // Red counts the hits. Alpha is the size of a point.
        rig.useVaryingsAsColor(Interpolation.FLAT);
        return rig;
    }

    private static void assertEachPixelOnce(Rig rig) {
        float[] pixels = rig.read();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertEquals(1, pixels[4 * i], "pixel " + i % WIDTH + ", " + i / WIDTH);
        }
    }

    @Property(tries = 12, seed = "1")
    void aMeshCoversEachSampleExactlyOnce(@ForAll long seed, @ForAll boolean multisampled, @ForAll boolean onCentres) {
        Random random = new Random(seed);
        int cells = 2 + random.nextInt(24);
        float[][] grid = new float[(cells + 1) * (cells + 1)][];
        for (int i = 0; i < grid.length; i++) {
            float x = (i % (cells + 1) + 0.3f * random.nextFloat() - 0.15f) / cells * 1.6f - 0.3f;
            float y = (i / (cells + 1) + 0.3f * random.nextFloat() - 0.15f) / cells * 1.6f - 0.3f;
            // Vertices on pixel centres put many samples exactly on edges.
            x = onCentres ? (Math.round(x * WIDTH) + 0.5f) / WIDTH : x;
            y = onCentres ? (Math.round(y * HEIGHT) + 0.5f) / HEIGHT : y;
            float w = 1 + 3 * random.nextFloat();
            grid[i] = new float[] {(2 * x - 1) * w, (2 * y - 1) * w, 0, w, 1, 0, 0, 0};
        }
        FloatBuffer vertices = FloatBuffer.allocate(cells * cells * 48);
        for (int cell = 0; cell < cells * cells; cell++) {
            int a = cell / cells * (cells + 1) + cell % cells;
            int b = a + cells + 1;
            for (int corner : random.nextBoolean()
                    ? new int[] {a, a + 1, b, b, b + 1, a + 1}
                    : new int[] {a, b + 1, b, a, a + 1, b + 1}) {
                vertices.put(grid[corner]);
            }
        }
        Rig rig = counting(multisampled ? 4 : 1);
        rig.draw(Topology.TRIANGLES, vertices.array());
        assertEachPixelOnce(rig);
    }

    @Property(tries = 12, seed = "2")
    void aFanThatIsClippedCoversEachSampleExactlyOnce(@ForAll long seed, @ForAll boolean multisampled) {
        Random random = new Random(seed);
        int blades = 5 + random.nextInt(20);
        FloatBuffer vertices = FloatBuffer.allocate(8 * (blades + 2));
        vertices.put(new float[] {2 * random.nextFloat() - 1, 2 * random.nextFloat() - 1, 0, 1, 1, 0, 0, 0});
        for (int i = 0; i < blades; i++) {
            double angle = 2 * Math.PI * (i + 0.4 * random.nextDouble()) / blades;
            double radius = 20 * Math.pow(200, random.nextDouble());
            vertices.put(new float[] {
                (float) (vertices.get(0) + radius * Math.cos(angle)),
                (float) (vertices.get(1) + radius * Math.sin(angle)),
                0,
                1,
                1,
                0,
                0,
                0
            });
        }
        vertices.put(vertices.array(), 8, 8);
        Rig rig = counting(multisampled ? 4 : 1);
        rig.draw(Topology.TRIANGLE_FAN, vertices.array());
        assertEachPixelOnce(rig);
    }

    @Property(tries = 20, seed = "3")
    void aLineCoversOnePixelForEachStepOfItsMajorAxis(@ForAll long seed) {
        Random random = new Random(seed);
        int[] from = {random.nextInt(WIDTH), random.nextInt(HEIGHT)};
        int[] to = {random.nextInt(WIDTH), random.nextInt(HEIGHT)};
        Rig rig = counting(1);
        rig.draw(Topology.LINES, x(from[0]), y(from[1]), 0, 1, 1, 0, 0, 0, x(to[0]), y(to[1]), 0, 1, 1, 0, 0, 0);
        float[] pixels = rig.read();
        assertEquals(Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])), total(pixels));
        assertEquals(1, pixels[4 * (from[1] * WIDTH + from[0])]);
        assertEquals(0, pixels[4 * (to[1] * WIDTH + to[0])]);
    }

    @Property(tries = 24, seed = "5")
    void aStripCoversThePixelsWhoseDiamondsItLeaves(@ForAll long seed, @ForAll boolean onTies) {
        Random random = new Random(seed);
        int grid = onTies ? 4 : 256;
        double[][] points = new double[100][];
        FloatBuffer vertices = FloatBuffer.allocate(8 * points.length);
        for (int i = 0; i < points.length; i++) {
            // Short segments, around the corner of a tile.
            double x = 125 + random.nextInt(6 * grid) / (double) grid;
            double y = 61 + random.nextInt(6 * grid) / (double) grid;
            points[i] = new double[] {x - 1e-5, y - 1e-10};
            vertices.put(new float[] {x((float) x - 0.5f), y((float) y - 0.5f), 0, 1, 1, 0, 0, 0});
        }
        Rig rig = counting(1);
        rig.draw(Topology.LINE_STRIP, vertices.array());
        float[] pixels = rig.read();
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            int exits = 0;
            for (int i = 1; i < points.length; i++) {
                exits += leavesDiamond(points[i - 1], points[i], pixel % WIDTH + 0.5, pixel / WIDTH + 0.5) ? 1 : 0;
            }
            assertEquals(exits, pixels[4 * pixel], "pixel " + pixel % WIDTH + ", " + pixel / WIDTH);
        }
    }

    /** Cuts the segment to the diamond's two diagonal bands. */
    private static boolean leavesDiamond(double[] from, double[] to, double x, double y) {
        double enters = 0;
        double leaves = Double.POSITIVE_INFINITY;
        for (int sign = -1; sign <= 1; sign += 2) {
            double start = from[0] - x + sign * (from[1] - y);
            double change = to[0] - from[0] + sign * (to[1] - from[1]);
            enters = Math.max(enters, Math.min((-0.5 - start) / change, (0.5 - start) / change));
            leaves = Math.min(leaves, Math.max((-0.5 - start) / change, (0.5 - start) / change));
        }
        return enters < leaves && leaves < 1;
    }

    @Property(tries = 20, seed = "4")
    void aPointCoversItsSizeSquared(@ForAll long seed, @ForAll boolean multisampled) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(12);
        Rig rig = counting(multisampled ? 4 : 1);
        rig.draw(Topology.POINTS, x(124 + 6 * random.nextFloat()), y(60 + 4 * random.nextFloat()), 0, 1, 1, 0, 0, size);
        assertEquals(size * size, total(rig.read()));
    }

    @Test
    void theScissorBoxCutsQuads() {
        Rig rig = counting(1);
        rig.out.setViewport(new Viewport(new Rect(0, 0, WIDTH, HEIGHT), 0, 1, new Rect(3, 5, 128, 61)));
        rig.fill(0, 1, 0, 0, 0);
        float[] pixels = rig.read();
        assertEquals(128 * 61, total(pixels));
        assertEquals(1, pixels[4 * (5 * WIDTH + 3)]);
    }

    @Test
    void positionsThatAreNotNumbersDrawNothing() {
        Rig rig = counting(1);
        for (float bad : new float[] {Float.NaN, Float.POSITIVE_INFINITY}) {
            rig.draw(
                    Topology.TRIANGLES, -1, -1, 0, 1, 1, 0, 0, 0, 1, -1, 0, 1, 1, 0, 0, 0, bad, -bad, 0, 1, 1, 0, 0, 0);
        }
        rig.draw(Topology.TRIANGLES, -1, -1, 0, 1, 1, 0, 0, 0, 1, -1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0);
        assertEquals(0, total(rig.read()));
    }

    private static float x(float column) {
        return (2 * column + 1) / WIDTH - 1;
    }

    private static float y(float row) {
        return (2 * row + 1) / HEIGHT - 1;
    }

    private static float total(float[] pixels) {
        float total = 0;
        for (int i = 0; i < pixels.length; i += 4) {
            total += pixels[i];
        }
        return total;
    }
}
