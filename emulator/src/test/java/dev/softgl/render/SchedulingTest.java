package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.BlendState;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Comparison;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SchedulingTest {
    private static final int SIZE = 24;
    private static final SamplerState REPEATING = new SamplerState(
            true,
            true,
            SamplerState.Mipmap.NONE,
            SamplerState.Wrap.REPEAT,
            SamplerState.Wrap.REPEAT,
            SamplerState.Wrap.REPEAT,
            Comparison.NEVER,
            0,
            0,
            1);

    /** Two surfaces feed each other through a shader with divergent loops, and derivatives inside them. */
    private static void feedBack(Rig rig, int firstFrame, int endFrame) {
        if (firstFrame == 0) {
            rig.surface(PixelFormat.RGBA8, SIZE, SIZE, 1);
            rig.surface(PixelFormat.RGBA8, SIZE, SIZE, 1);
            rig.use(
                    Interpolation.SMOOTH,
                    List.of(new Sampler(Sampler.Shape.FLAT, false, false)),
                    (shader, varyings) -> {
                        Node[] texel = shader.sample(
                                Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), varyings[0], varyings[1]);
                        Variable<Floats> sum = shader.variable(varyings[2]);
                        shader.loop(loop -> {
                            loop.exitIf(sum.get().greaterThan(2));
                            shader.when(
                                    sum.get().lessThan(1),
                                    () -> sum.set(sum.get()
                                            .plus(KernelMath.exp2(KernelMath.sin(sum.get()))
                                                    .times(0.1f))));
                            sum.set(sum.get()
                                    .plus(shader.derivative(sum.get(), 0)
                                            .abs()
                                            .min(0.2f)
                                            .plus(0.2f)));
                        });
                        return new Node[] {
                            texel[1], texel[2], sum.get().minus(2).times(2), varyings[3]
                        };
                    });
            BlendState.Function over = new BlendState.Function(
                    BlendState.Equation.ADD, BlendState.Factor.SOURCE_ALPHA, BlendState.Factor.ONE_MINUS_SOURCE_ALPHA);
            rig.out.setBlend(0, new BlendState(over, over, 15));
        }
        for (int frame = firstFrame; frame < endFrame; frame++) {
            float[] vertices = Rig.triangles(new Random(frame), 10);
            rig.target(new Image(1 + frame % 2, 0), SIZE, SIZE, Image.NONE, Image.NONE);
            rig.out.setTexture(0, new int[] {2 - frame % 2}, REPEATING);
            rig.draw(Topology.TRIANGLES, vertices);
        }
    }

    private static float[] picture(Rig rig) {
        feedBack(rig, 0, 6);
        return rig.read();
    }

    @Test
    void pixelsDependNeitherOnTheLaneCountNorOnTheOptimizer() {
        float[] expected = picture(new Rig(1, false));
        assertTrue(expected[4 * (SIZE * SIZE + SIZE) / 2] > 0);
        for (int groups : new int[] {1, 2, 4}) {
            assertArrayEquals(expected, picture(new Rig(groups, true)));
        }
    }

    @Test
    void workThatWaitsForHelpersThatNeverComeGivesTheSamePixels() {
        Rig rig = new Rig();
        rig.renderer.setThreads(2);
        assertArrayEquals(picture(new Rig()), picture(rig));
    }

    @Test
    void helpersAreWokenForEachOfAFewStages() {
        assertEquals(5, wakesForPasses(5));
    }

    @Test
    void helpersAreWokenForManyStagesAtATime() {
        int wakes = wakesForPasses(203);
        assertTrue(wakes < 40, wakes + " wakes");
    }

    /** After a flush, those wakes must be enough to get all of the work done. */
    private static int wakesForPasses(int passes) {
        Rig rig = new Rig();
        rig.renderer.setThreads(2);
        rig.target(PixelFormat.RGBA8, 2, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        Image[] targets = {new Image(1, 0), rig.surface(PixelFormat.RGBA8, 2, 2, 1)};
        for (int i = 0; i < passes; i++) {
            rig.target(targets[i % 2], 2, 2, Image.NONE, Image.NONE);
            rig.out.clear(targets[i % 2], new Rect(0, 0, 2, 2), i, 0, 0, 0, 15);
            rig.fill(0, 1, 1, 1, 1);
        }
        rig.out.flush();
        rig.renderer.flush();
        assertFalse(rig.renderer.isIdle());
        rig.wakes.forEach(Runnable::run);
        assertTrue(rig.renderer.isIdle());
        assertEquals(passes, rig.device.passes);
        return rig.wakes.size();
    }

    @Test
    void stateThatHasBeenSeenCausesNoCompiling() {
        Rig rig = new Rig();
        feedBack(rig, 0, 1);
        // The kernels that keep tiles come with the first pass that repeats another, whatever its state.
        for (int pass = 0; pass < 2; pass++) {
            rig.out.drawArrays(Topology.TRIANGLES, 0, 3, 1, 0);
            rig.out.finish();
        }
        int[] compiled = new int[2];
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < 24; i++) {
                BlendState.Factor factor = BlendState.Factor.values()[i % 3];
                BlendState.Function function = new BlendState.Function(BlendState.Equation.ADD, factor, factor);
                rig.out.setBlend(0, new BlendState(function, function, 15));
                // These differ in the second round, but are not part of any kernel.
                rig.out.setBlendColor(round, i, 0, 0);
                rig.out.setViewport(new Viewport(new Rect(2 * round, 0, 4, 4), 0, 1f / (1 + round), Rect.EVERYTHING));
                rig.out.setTexture(
                        0,
                        new int[] {
                            rig.surface(i % 2 == 0 ? PixelFormat.RGBA8 : PixelFormat.R32F, 1 + round, 3, 1)
                                    .surface()
                        },
                        REPEATING);
                rig.out.drawArrays(Topology.values()[i % 4], round, 6, 1, 0);
            }
            rig.out.finish();
            compiled[round] = rig.kernelsCompiled;
        }
        assertTrue(compiled[0] > 12);
        assertEquals(compiled[0], compiled[1]);
    }

    @Test
    void aSnapshotLetsAnotherRendererGoOn() {
        Rig first = new Rig();
        Rig second = new Rig();
        feedBack(first, 0, 3);
        first.send(second, across -> {
            first.renderer.writeObjects(across);
            first.renderer.writeTiles(new Image(1, 0), TileSet.ALL, across);
            first.renderer.writeTiles(new Image(2, 0), TileSet.ALL, across);
        });
        feedBack(second, 3, 6);
        assertArrayEquals(picture(new Rig()), second.read());
    }

    @Test
    void aPassTooLargeForTheArenaIsDrawnInRounds() {
        Rig rig = new Rig();
        rig.target(PixelFormat.R32F, 2, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        BlendState.Function sum =
                new BlendState.Function(BlendState.Equation.ADD, BlendState.Factor.ONE, BlendState.Factor.ONE);
        rig.out.setBlend(0, new BlendState(sum, sum, 15));
        rig.vertices(0.5f, 0.5f, 0, 1, 1, 0, 0, 1);
        // 68 bytes each: a fifth more than the arena.
        rig.out.drawArrays(Topology.POINTS, 0, 1000, 300, 0);
        assertEquals(300_000, rig.read()[12]);
    }

    @Test
    void aRunawayShaderFaultsItsRendererAlone() {
        Rig rig = new Rig();
        rig.device.setWatchdogMillis(20);
        Renderer other = new Renderer(rig.device, rig);
        rig.target(PixelFormat.RGBA8, 4, 4, 1);
        rig.use(Interpolation.SMOOTH, List.of(), (shader, varyings) -> {
            shader.loop(loop -> loop.exitIf(varyings[0].greaterThan(0)));
            return varyings;
        });
        rig.fill(0, 0, 0, 0, 0);
        assertThrows(KernelFault.class, rig::read);
        rig.renderer.dispose();
        other.finish();
        assertTrue(other.isIdle());
    }

    @Test
    void aRendererGivesAllItsMemoryBack() {
        Rig rig = new Rig();
        picture(rig);
        long before = rig.heap.bytesInUse();
        Renderer other = new Renderer(rig.device, rig);
        CommandWriter out = new CommandWriter(rig.heap, other);
        rig.renderer.writeObjects(out);
        out.drawArrays(Topology.TRIANGLES, 0, 30, 1, 0);
        out.flush();
        other.dispose();
        out.discard();
        assertEquals(before, rig.heap.bytesInUse());
    }
}
