package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.BlendState;
import dev.softgl.command.Comparison;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Texels of one or two bytes are stored at their size, and give the bits of those with more channels. */
class SmallTexelsTest {
    private static final int SIZE = 12;

    @ParameterizedTest
    @CsvSource({
        "R8, RGBA8, 1",
        "RG8, RGBA8, 2",
        "R8_SNORM, RGBA8_SNORM, 1",
        "RG8_SNORM, RGBA8_SNORM, 2",
        "R16F, RG16F, 1"
    })
    void clearsBlendsAndLookupsGiveTheBitsOfAWiderFormat(PixelFormat small, PixelFormat wide, int channels) {
        for (int seed = 0; seed < 4; seed++) {
            assertArrayEquals(drawAndSample(wide, channels, seed), drawAndSample(small, channels, seed));
        }
    }

    @Test
    void aSurfaceOfBytesTakesAboutAByteATexel() {
        Rig rig = new Rig();
        long before = rig.heap.bytesInUse();
        rig.surface(PixelFormat.R8, 1000, 1000, 1);
        rig.out.finish();
        assertTrue(rig.heap.bytesInUse() - before < 1_100_000);
    }

    private static float[] drawAndSample(PixelFormat format, int channels, long seed) {
        Random random = new Random(seed);
        Rig rig = new Rig();
        int width = 1 + random.nextInt(150);
        int height = 1 + random.nextInt(5);
        Image image = rig.texture(format, width, height, Rig.fractions(random, 4 * width * height));
        for (int i = 0; i < 3; i++) {
            Rect area = new Rect(random.nextInt(width), random.nextInt(height), random.nextInt(90), 2);
            int value = Float.floatToIntBits(random.nextFloat());
            rig.out.clear(image, area, value, value / 2, 0, 0, 1 + random.nextInt(15));
        }
        rig.target(image, width, height, Image.NONE, Image.NONE);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        BlendState.Function over = new BlendState.Function(
                BlendState.Equation.ADD, BlendState.Factor.SOURCE_ALPHA, BlendState.Factor.ONE_MINUS_SOURCE_ALPHA);
        rig.out.setBlend(0, new BlendState(over, over, 15));
        rig.draw(Topology.TRIANGLES, Rig.triangles(random, 4));

        rig.out.setBlend(0, BlendState.OFF);
        rig.target(PixelFormat.RGBA32F, SIZE, SIZE, 1);
        rig.use(Interpolation.SMOOTH, List.of(new Sampler(Sampler.Shape.FLAT, false, false)), (shader, varyings) -> {
            Lookup lookup = new Lookup(0, Lookup.Level.IMPLICIT);
            Node[] first = shader.sample(Type.FLOAT, lookup, varyings[0].times(3), varyings[1].times(3));
            Node[] second = shader.sample(Type.FLOAT, lookup, varyings[2], varyings[3]);
            return new Node[] {first[0], first[channels - 1], second[0], second[channels - 1]};
        });
        boolean linear = seed > 0;
        rig.out.setTexture(
                0,
                new int[] {image.surface()},
                new SamplerState(
                        linear,
                        linear,
                        SamplerState.Mipmap.NONE,
                        Wrap.REPEAT,
                        Wrap.REPEAT,
                        Wrap.REPEAT,
                        Comparison.NEVER,
                        0,
                        0,
                        1));
        rig.draw(Topology.TRIANGLES, Rig.triangles(random, 20));
        return rig.read();
    }
}
