package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.BlendState;
import dev.softgl.command.BlendState.Equation;
import dev.softgl.command.BlendState.Factor;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.StencilFace;
import dev.softgl.command.StencilFace.Action;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.shader.Interpolation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FragmentOperationsTest {
    @Property(tries = 150, seed = "7")
    void blendingAgreesWithTheSpecification(
            @ForAll long seed,
            @ForAll Equation equation,
            @ForAll Factor first,
            @ForAll Factor second,
            @ForAll boolean bytes) {
        Random random = new Random(seed);
        float[][] colors = new float[3][4];
        for (int i = 0; i < 12; i++) {
            colors[i / 4][i % 4] = random.nextInt(256) / 255f;
        }
        float[] source = colors[0];
        float[] stored = colors[1];
        int mask = random.nextInt(16);
        Rig rig = new Rig();
        rig.target(
                rig.texture(bytes ? PixelFormat.RGBA8 : PixelFormat.RGBA32F, 1, 1, stored),
                1,
                1,
                Image.NONE,
                Image.NONE);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        BlendState.Function function = new BlendState.Function(equation, first, second);
        rig.out.setBlend(0, new BlendState(function, function, mask));
        rig.out.setBlendColor(colors[2][0], colors[2][1], colors[2][2], colors[2][3]);
        rig.fill(0, source[0], source[1], source[2], source[3]);
        float[] actual = rig.read();
        for (int channel = 0; channel < 4; channel++) {
            double s = source[channel] * factor(first, channel, colors);
            double d = stored[channel] * factor(second, channel, colors);
            double[] results = {
                s + d,
                s - d,
                d - s,
                Math.min(source[channel], stored[channel]),
                Math.max(source[channel], stored[channel])
            };
            double expected = (mask >> channel & 1) == 0 ? stored[channel] : results[equation.ordinal()];
            assertEquals(
                    bytes ? Math.max(0, Math.min(1, expected)) : expected,
                    actual[channel],
                    bytes ? 0.5001 / 255 : 1e-6);
        }
    }

    private static double factor(Factor factor, int channel, float[][] colors) {
        if (factor == Factor.SOURCE_ALPHA_SATURATE) {
            return channel == 3 ? 1 : Math.min(colors[0][3], 1 - colors[1][3]);
        }
        // The shader has no second source, which then is 0, 0, 0, 1.
        double[] values = {
            0,
            colors[0][channel],
            colors[0][3],
            colors[1][3],
            colors[1][channel],
            colors[2][channel],
            colors[2][3],
            channel / 3,
            1
        };
        return factor.ordinal() % 2 == 0 ? values[factor.ordinal() / 2] : 1 - values[factor.ordinal() / 2];
    }

    @Property(tries = 150, seed = "8")
    void depthAndStencilAgreeWithTheSpecificationBeforeOrAfterTheShader(
            @ForAll long seed,
            @ForAll Comparison depthTest,
            @ForAll Comparison stencilTest,
            @ForAll @IntRange(max = 255) int stencil,
            @ForAll boolean mayDiscard) {
        Random random = new Random(seed);
        Action[] actions =
                random.ints(3, 0, 8).mapToObj(i -> Action.values()[i]).toArray(Action[]::new);
        StencilFace face = new StencilFace(
                stencilTest,
                random.nextInt(256),
                random.nextInt(4),
                random.nextInt(256),
                actions[0],
                actions[1],
                actions[2]);
        float z = (random.nextInt(3) - 1) / 2f;
        Rig rig = new Rig();
        Image depths = rig.surface(PixelFormat.DEPTH24, 1, 1, 1);
        Image stencils = rig.surface(PixelFormat.STENCIL8, 1, 1, 1);
        rig.target(rig.surface(PixelFormat.RGBA8, 1, 1, 1), 1, 1, depths, stencils);
        rig.out.clear(depths, Rect.EVERYTHING, Float.floatToIntBits(0.5f), 0, 0, 0, 1);
        rig.out.clear(stencils, Rect.EVERYTHING, stencil, 0, 0, 0, 255);
        rig.use(Interpolation.SMOOTH, List.of(), (shader, varyings) -> {
            shader.when(varyings[0].lessThan(0).and(shader.of(mayDiscard)), shader::discard);
            return varyings;
        });
        rig.out.setDepthStencil(new DepthStencilState(depthTest, true, face, StencilFace.OFF));
        rig.out.beginQuery(1);
        rig.fill(z, 1, 1, 1, 1);
        rig.out.endQuery();

        boolean stencilPasses = holds(stencilTest, face.reference() & face.readMask(), stencil & face.readMask());
        boolean passes = stencilPasses && holds(depthTest, z, 0);
        int[] results = {
            stencil,
            0,
            face.reference(),
            Math.min(255, stencil + 1),
            Math.max(0, stencil - 1),
            ~stencil,
            stencil + 1,
            stencil - 1
        };
        int next = results[actions[passes ? 2 : stencilPasses ? 1 : 0].ordinal()];
        assertEquals(passes ? 1 : 0, rig.read()[0]);
        assertEquals(List.of(passes), rig.queryResults);
        assertEquals(passes ? z / 2 + 0.5f : 0.5f, rig.read(depths, 1, 1)[0]);
        int address = rig.heap.allocate(4);
        rig.out.readPixels(stencils, new Rect(0, 0, 1, 1), Rig.data(PixelFormat.STENCIL8, 1), address);
        rig.out.finish();
        assertEquals(next & face.writeMask() | stencil & ~face.writeMask(), rig.memory.getByte(address));
    }

    private static boolean holds(Comparison test, float incoming, float stored) {
        return (test.ordinal() >> (incoming < stored ? 0 : incoming == stored ? 1 : 2) & 1) != 0;
    }

    @Test
    void samplesBlendApartAtAnEdge() {
        Rig rig = new Rig(4, true);
        rig.target(PixelFormat.RGBA32F, 8, 8, 4);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        BlendState.Function product = new BlendState.Function(Equation.ADD, Factor.DESTINATION_COLOR, Factor.ONE);
        float[] half = {-1, -1, 0, 1, 1, 1, 1, 1, 1, -1, 0, 1, 1, 1, 1, 1, -1, 1, 0, 1, 1, 1, 1, 1};
        rig.draw(Topology.TRIANGLES, half);
        rig.out.setBlend(0, new BlendState(product, product, 15));
        rig.draw(Topology.TRIANGLES, half);
        rig.fill(0, 2, 2, 2, 2);
        float[] pixels = rig.read();
        for (int i = 0; i < 64; i++) {
            int diagonal = i % 8 + i / 8;
            assertEquals(diagonal < 7 ? 6 : diagonal == 7 ? 3 : 0, pixels[4 * i]);
        }
    }

    @Test
    void aClearHidesOnlyWhatItCovers() {
        Rig rig = new Rig();
        Image image = rig.target(PixelFormat.RGBA32F, 2, 1, 1);
        int one = Float.floatToIntBits(1);
        rig.out.clear(image, Rect.EVERYTHING, 0, 0, 0, one, 15);
        rig.out.clear(image, Rect.EVERYTHING, one, 0, 0, 0, 15);
        rig.out.clear(image, Rect.EVERYTHING, 0, one, 0, 0, 2);
        rig.out.clear(image, new Rect(1, 0, 1, 1), 0, 0, one, 0, 15);
        assertArrayEquals(new float[] {1, 1, 0, 0, 0, 0, 1, 0}, rig.read());
    }

    @Test
    void varyingsHavePerspectiveEvenAcrossTheNearPlane() {
        Rig rig = new Rig();
        rig.target(PixelFormat.RGBA32F, 16, 16, 1);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        // A floor one below the eye that runs behind it. The varyings are its clip coordinates, and a constant.
        rig.draw(
                Topology.TRIANGLES,
                -90,
                -1,
                -2.5f,
                -2,
                -90,
                -1,
                -2,
                0.1f,
                90,
                -1,
                -2.5f,
                -2,
                90,
                -1,
                -2,
                0.1f,
                0,
                -1,
                99.5f,
                100,
                0,
                -1,
                100,
                0.1f);
        float[] pixels = rig.read();
        for (int i = 0; i < 16 * 8; i++) {
            float w = -1 / ((i / 16 + 0.5f) / 8 - 1);
            float[] expected = {((i % 16 + 0.5f) / 8 - 1) * w, -1, w};
            assertArrayEquals(expected, Arrays.copyOfRange(pixels, 4 * i, 4 * i + 3), 0.005f * w);
            assertEquals(0.1f, pixels[4 * i + 3]);
        }
    }
}
