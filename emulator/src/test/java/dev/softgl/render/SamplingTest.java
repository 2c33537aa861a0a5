package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Comparison;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Mipmap;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static final PixelFormat[] FORMATS = {PixelFormat.RGBA8, PixelFormat.RGBA16F, PixelFormat.RGBA32F};

    private static Rig sampling(Sampler.Shape shape, int size) {
        Rig rig = new Rig();
        rig.target(PixelFormat.RGBA32F, size, size, 1);
        rig.use(
                Interpolation.SMOOTH,
                List.of(new Sampler(shape, false, false)),
                (shader, varyings) -> shader.sample(
                        Type.FLOAT,
                        new Lookup(0, Lookup.Level.IMPLICIT),
                        Arrays.copyOf(varyings, shape.coordinates(), Node[].class)));
        return rig;
    }

    private static SamplerState state(boolean linear, Mipmap mipmap, Wrap s, Wrap t) {
        return new SamplerState(linear, linear, mipmap, s, t, Wrap.REPEAT, Comparison.NEVER, -1000, 1000, 1);
    }

    @Property(tries = 60, seed = "5")
    void filteringAgreesWithTheSpecification(
            @ForAll long seed, @ForAll Wrap s, @ForAll Wrap t, @ForAll boolean linear) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(7);
        int height = 1 + random.nextInt(7);
        float[] texels = new float[4 * width * height];
        for (int i = 0; i < texels.length; i++) {
            texels[i] = random.nextInt(256) / 255f;
        }
        Rig rig = sampling(Sampler.Shape.FLAT, 1);
        int surface =
                rig.texture(FORMATS[random.nextInt(3)], width, height, texels).surface();
        rig.out.setTexture(0, new int[] {surface}, state(linear, Mipmap.NONE, s, t));
        for (int trial = 0; trial < 20; trial++) {
            float u = 6 * random.nextFloat() - 3;
            float v = 6 * random.nextFloat() - 3;
            if (trial % 4 == 0) {
                // The centre of a texel, which has a path of its own.
                u = (random.nextInt(width) + 0.5f) / width;
                v = (random.nextInt(height) + 0.5f) / height;
            }
            rig.fill(0, u, v, 0, 0);
            float[] actual = rig.read();
            double x = linear ? u * width - 0.5 : Math.floor(u * width);
            double y = linear ? v * height - 0.5 : Math.floor(v * height);
            for (int channel = 0; channel < 4; channel++) {
                double expected = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int i = (int) Math.floor(x) + corner % 2;
                    int j = (int) Math.floor(y) + corner / 2;
                    double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
                    expected += weight * texels[4 * (wrap(t, j, height) * width + wrap(s, i, width)) + channel];
                }
                // Half a 256th of a texel on each axis, and the rounding of half floats.
                assertEquals(expected, actual[channel], linear ? 0.0045 : 0.0005);
            }
        }
    }

    private static int wrap(Wrap wrap, int texel, int size) {
        int mirrored = Math.floorMod(texel, 2 * size);
        return switch (wrap) {
            case REPEAT -> Math.floorMod(texel, size);
            case CLAMP_TO_EDGE -> Math.max(0, Math.min(size - 1, texel));
            case MIRROR_CLAMP_TO_EDGE -> Math.min(size - 1, texel < 0 ? -1 - texel : texel);
            case MIRRORED_REPEAT -> mirrored < size ? mirrored : 2 * size - 1 - mirrored;
        };
    }

    @Test
    void theLevelFollowsTheFootprint() {
        Rig rig = sampling(Sampler.Shape.FLAT, 2);
        int[] levels = new int[5];
        for (int level = 0; level < 5; level++) {
            float[] texels = new float[4 * (256 >> 2 * level)];
            Arrays.fill(texels, level / 5f);
            levels[level] = rig.texture(PixelFormat.RGBA8, 16 >> level, 16 >> level, texels)
                    .surface();
        }
        rig.out.setTexture(0, levels, state(true, Mipmap.LINEAR, Wrap.REPEAT, Wrap.REPEAT));
        for (float lod = -1; lod < 6; lod += 0.3f) {
            float reach = (float) Math.pow(2, lod) / 4;
            rig.draw(
                    Topology.TRIANGLES,
                    -1,
                    -1,
                    0,
                    1,
                    0,
                    0,
                    0,
                    0,
                    3,
                    -1,
                    0,
                    1,
                    reach,
                    0,
                    0,
                    0,
                    -1,
                    3,
                    0,
                    1,
                    0,
                    reach / 2,
                    0,
                    0);
            assertEquals(Math.max(0, Math.min(4, lod)), 5 * rig.read()[0], 0.025);
        }
    }

    @Test
    void anisotropicFilteringKeepsDetailAcrossALongFootprint() {
        Rig rig = sampling(Sampler.Shape.FLAT, 2);
        float[] stripes = new float[4 * 64];
        for (int i = 0; i < stripes.length; i++) {
            stripes[i] = i / 32 % 2;
        }
        int[] levels = new int[4];
        for (int level = 0; level < 4; level++) {
            levels[level] = level == 0
                    ? rig.texture(PixelFormat.RGB8, 8, 8, stripes).surface()
                    : rig.surface(PixelFormat.RGB8, 8 >> level, 8 >> level, 1).surface();
            if (level > 0) {
                rig.out.downsample(levels[level - 1], levels[level]);
            }
        }
        for (int anisotropy : new int[] {1, 8}) {
            rig.out.setTexture(
                    0,
                    levels,
                    new SamplerState(
                            true,
                            true,
                            Mipmap.LINEAR,
                            Wrap.REPEAT,
                            Wrap.REPEAT,
                            Wrap.REPEAT,
                            Comparison.NEVER,
                            -1000,
                            1000,
                            anisotropy));
            // A pixel is eight texels along the stripes and one across.
            rig.draw(Topology.TRIANGLES, -1, -1, 0, 1, 0, 0, 0, 0, 3, -1, 0, 1, 4, 0, 0, 0, -1, 3, 0, 1, 0, 0.5f, 0, 0);
            float[] pixels = rig.read();
            assertEquals(anisotropy == 1 ? 0.5 : 0, pixels[0], 0.01);
            assertEquals(anisotropy == 1 ? 0.5 : 1, pixels[8], 0.01);
            assertEquals(1, pixels[3]);
        }
    }

    @Test
    void aCubeMapHasNoSeams() {
        Rig rig = sampling(Sampler.Shape.CUBE, 1);
        int size = 8;
        int[] faces = new int[6];
        for (int face = 0; face < 6; face++) {
            float[] texels = new float[4 * size * size];
            for (int i = 0; i < size * size; i++) {
                float s = (2 * (i % size) + 1f) / size - 1;
                float t = (2 * (i / size) + 1f) / size - 1;
                float[][] directions = {{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}};
                System.arraycopy(directions[face], 0, texels, 4 * i, 3);
            }
            faces[face] = rig.texture(PixelFormat.RGBA32F, size, size, texels).surface();
        }
        rig.out.setTexture(0, faces, state(true, Mipmap.NONE, Wrap.REPEAT, Wrap.REPEAT));
        for (int edge = 0; edge < 24; edge++) {
            float[] direction = new float[3];
            int along = edge % 3;
            direction[along] = 0.3f;
            direction[(along + 1) % 3] = ((edge / 3 & 1) == 0 ? 1 : -1) * (edge < 12 ? 1 : 0.9999f);
            direction[(along + 2) % 3] = ((edge / 3 & 2) == 0 ? 1 : -1) * (edge < 12 ? 0.9999f : 1);
            rig.fill(0, direction[0], direction[1], direction[2], 0);
            float[] actual = rig.read();
            for (int axis = 0; axis < 3; axis++) {
                // Half of each face's last texel, which lies an eighth in.
                assertEquals(direction[axis] * (axis == along ? 1 : 15f / 16), actual[axis], 0.002, "edge " + edge);
            }
        }
    }

    @Property(tries = 12, seed = "6")
    void coordinatesThatAreNotNumbersStayInsideTheTexture(@ForAll Wrap wrap, @ForAll boolean linear) {
        Rig rig = sampling(Sampler.Shape.FLAT, 1);
        int surface = rig.texture(PixelFormat.RGBA8, 1, 1, 1, 1, 1, 1).surface();
        rig.out.setTexture(0, new int[] {surface}, state(linear, Mipmap.NONE, wrap, wrap));
        for (float coordinate : new float[] {Float.NaN, Float.NEGATIVE_INFINITY, 3e38f, -1e-30f}) {
            rig.fill(0, coordinate, -coordinate, 0, 0);
            assertEquals(1, rig.read()[0]);
        }
    }
}
