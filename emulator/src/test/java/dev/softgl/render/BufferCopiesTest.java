package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ShaderBuilder;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Draws copy what they read of a buffer that is written between them, so that they share a pass. */
class BufferCopiesTest {
    private static final int VERTICES = 1;
    private static final int OTHERS = 2;
    private static final int INDICES = 3;
    private static final int BYTES = 100_000;
    private static final int DRAWS = 50;
    private static final AttributeFormat FLOATS = new AttributeFormat(AttributeFormat.Component.FLOAT, 4, false);

    @Test
    void randomStreamsKeepTheirBytes() {
        int plainPasses = 0;
        int passes = 0;
        for (int seed = 0; seed < 60; seed++) {
            Rig plain = rig(false, 1);
            Rig rig = rig(true, 1 + seed % 2);
            assertArrayEquals(streamAtRandom(plain, seed), streamAtRandom(rig, seed), "seed " + seed);
            plainPasses += plain.device.passes;
            passes += rig.device.passes;
        }
        assertTrue(passes < 0.7 * plainPasses, passes + " passes of " + plainPasses);
    }

    @Test
    void verticesThatAreWrittenOverShareAPass() {
        assertOnePass(rig -> {
            write(rig, VERTICES, 0, new Random(1), 24);
            rig.out.drawArrays(Topology.TRIANGLES, 0, 3, 1, 0);
        });
    }

    @Test
    void ringsOfVerticesAndIndicesShareAPass() {
        Random random = new Random(2);
        assertOnePass(rig -> {
            int first = random.nextInt(3000);
            write(rig, VERTICES, 32 * first, random, 24);
            rig.writeIndices(INDICES, 2, 2 * first, first + 2, first, first + 1);
            rig.out.drawElements(Topology.TRIANGLES, 2 * first, 3, 1, 0);
        });
    }

    @Test
    void aRingOfUniformBlocksSharesAPass() {
        Random random = new Random(3);
        assertOnePass(rig -> {
            int offset = 256 * random.nextInt(300);
            write(rig, OTHERS, offset, random, 32);
            rig.out.setUniformBlock(0, OTHERS, offset);
            rig.out.drawArrays(Topology.TRIANGLES, 0, 3, 1, 0);
        });
    }

    @Test
    void aDrawThatReadsTooMuchDoesNotKeepTheCopyOfTheOneBefore() {
        Rig[] rigs = {rig(false, 1), rig(true, 1)};
        for (Rig rig : rigs) {
            for (int i = 0; i < 2; i++) {
                write(rig, VERTICES, 0, new Random(i), 72);
                rig.out.drawArrays(Topology.TRIANGLES, 0, 9, 1, 0);
            }
            rig.out.drawArrays(Topology.TRIANGLES, 0, BYTES / 32, 1, 0);
        }
        assertArrayEquals(rigs[0].read(), rigs[1].read());
    }

    /** The first draws show that the buffer is streamed. With two threads, work waits for helpers that never come. */
    private static void assertOnePass(Consumer<Rig> writeAndDraw) {
        for (int threads = 1; threads <= 2; threads++) {
            Rig rig = rig(true, threads);
            for (int i = 0; i < 4; i++) {
                writeAndDraw.accept(rig);
            }
            rig.read();
            int before = rig.device.passes;
            for (int i = 0; i < DRAWS; i++) {
                writeAndDraw.accept(rig);
            }
            rig.read();
            assertEquals(1, rig.device.passes - before, threads + " threads");
        }
    }

    /** Every fragment adds to the picture its varyings, and words of a uniform block that they choose. */
    private static Rig rig(boolean optimizing, int threads) {
        Rig rig = new Rig(optimizing ? 2 : 1, optimizing);
        rig.renderer.setThreads(threads);
        rig.target(PixelFormat.RGBA32F, 8, 8, 1);
        BlendState.Function sum =
                new BlendState.Function(BlendState.Equation.ADD, BlendState.Factor.ONE, BlendState.Factor.ONE);
        rig.out.setBlend(0, new BlendState(sum, sum, 15));
        rig.use(
                Interpolation.SMOOTH,
                List.of(),
                (shader, attribute) -> attribute.plus(chosenWord(shader, attribute, 64)),
                (shader, varyings) -> {
                    varyings[0] = varyings[0].plus(chosenWord(shader, varyings[1], 4));
                    return varyings;
                });
        for (int buffer : new int[] {VERTICES, OTHERS, INDICES}) {
            rig.out.createBuffer(buffer, BYTES);
        }
        write(rig, VERTICES, 0, new Random(4), BYTES / 4);
        write(rig, OTHERS, 0, new Random(5), BYTES / 4);
        rig.out.setAttribute(0, VERTICES, 0, 32, 0, FLOATS);
        rig.out.setAttribute(1, VERTICES, 16, 32, 0, FLOATS);
        rig.out.setUniformBlock(0, OTHERS, 0);
        return rig;
    }

    private static Floats chosenWord(ShaderBuilder shader, Floats choice, int firstByte) {
        Ints index = choice.times(8).toInts().clamp(0, 3);
        return (Floats) shader.uniformBlock(Type.FLOAT, 0, index.times(12).plus(firstByte));
    }

    private static float[] streamAtRandom(Rig rig, int seed) {
        Random random = new Random(seed * 7919L);
        for (int i = 0; i < 30; i++) {
            // Some vertices lie past the buffer's end.
            int first = random.nextInt(3) == 0 ? BYTES / 32 - random.nextInt(12) : random.nextInt(200);
            int count = 3 + random.nextInt(10);
            int instances = 1 + random.nextInt(3);
            int stream = 1 + random.nextInt(2);
            int offset = 16 * random.nextInt(40);
            int block = 16 * random.nextInt(40);
            write(rig, VERTICES, Math.min(32 * first, BYTES - 32 * count), random, 8 * count);
            if (random.nextBoolean()) {
                write(rig, OTHERS, random.nextBoolean() ? offset : block, random, 1 + random.nextInt(60));
            }
            if (random.nextInt(12) == 0) {
                rig.out.copyBuffer(OTHERS, offset, VERTICES, Math.min(32 * first, BYTES - 64), 64);
            }
            rig.out.setAttribute(1, stream, offset, 16 * random.nextInt(3), random.nextInt(3), FLOATS);
            rig.out.setUniformBlock(0, OTHERS, block);
            for (int draws = 1 + random.nextInt(2); draws > 0; draws--) {
                drawAtRandom(rig, random, first + draws - 1, count, instances);
            }
        }
        return rig.read();
    }

    private static void drawAtRandom(Rig rig, Random random, int first, int count, int instances) {
        Topology topology = random.nextBoolean() ? Topology.TRIANGLES : Topology.TRIANGLE_FAN;
        if (random.nextBoolean()) {
            rig.out.drawArrays(topology, first, count, instances, 0);
            return;
        }
        int bytes = 1 << random.nextInt(3);
        int offset = 4 * random.nextInt(10);
        int[] indices = random.ints(count, first, first + count).toArray();
        // A restart, or a vertex too far from the others to copy.
        indices[1] = random.nextInt(8) == 0 ? -1 : indices[1];
        rig.writeIndices(INDICES, bytes, offset, indices);
        rig.out.setIndices(INDICES, bytes, random.nextBoolean());
        rig.out.drawElements(topology, offset, count, instances, 0);
    }

    /** From any multiple of 16 on, the floats are positions in the view. */
    private static void write(Rig rig, int buffer, int offset, Random random, int count) {
        float[] floats = new float[count];
        for (int i = 0; i < count; i++) {
            floats[i] = i % 4 == 3 ? 1 : 2 * random.nextFloat() - 1;
        }
        rig.put(rig.out.writeBuffer(buffer, offset, 4 * count), floats);
    }
}
