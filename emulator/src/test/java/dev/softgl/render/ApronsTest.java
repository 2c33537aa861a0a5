package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.softgl.command.Blit;
import dev.softgl.command.Comparison;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ApronsTest {
    private static final int SIZE = 4;
    private static final int LAYERS = 3;
    private static final int EDITED = 100;
    private static final int COPY = 101;
    private static final SamplerState REPEATING = new SamplerState(
            true, true, SamplerState.Mipmap.NONE, Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT, Comparison.NEVER, 0, 0, 1);

    @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
    void anEditedTextureFiltersAsANewCopyOfItDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Rig rig = new Rig();
        Image result = rig.surface(PixelFormat.RGBA32F, 2 * SIZE, 2 * SIZE, 1);
        rig.out.createSurface(EDITED, PixelFormat.RGBA8, SIZE, SIZE, LAYERS, 1);
        for (int round = 0; round < 12; round++) {
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                edit(rig, random);
            }
            rig.out.createSurface(COPY, PixelFormat.RGBA8, SIZE, SIZE, LAYERS, 1);
            for (int layer = 0; layer < LAYERS; layer++) {
                rig.out.blit(
                        Blit.copy(new Image(EDITED, layer), new Rect(0, 0, SIZE, SIZE), new Image(COPY, layer), 0, 0));
            }
            for (int layer = 0; layer < LAYERS; layer++) {
                assertArrayEquals(magnify(rig, COPY, layer, result), magnify(rig, EDITED, layer, result));
            }
        }
    }

    private static void edit(Rig rig, Random random) {
        Image image = new Image(EDITED, random.nextInt(LAYERS));
        int x = random.nextInt(SIZE);
        int y = random.nextInt(SIZE);
        Rect area = new Rect(x, y, 1 + random.nextInt(SIZE - x), 1 + random.nextInt(SIZE - y));
        float[] texels = Rig.fractions(random, 4 * area.width() * area.height());
        switch (random.nextInt(4)) {
            case 0 -> rig.put(rig.out.upload(image, area, 1, Rig.data(PixelFormat.RGBA32F, area.width())), texels);
            case 1 -> rig.out.clear(image, area, Float.floatToIntBits(texels[0]), 0, 0, 0, 15);
            case 2 -> {
                Image source = rig.texture(PixelFormat.RGBA8, area.width(), area.height(), texels);
                rig.out.blit(Blit.copy(source, new Rect(0, 0, area.width(), area.height()), image, x, y));
            }
            default -> {
                rig.target(image, SIZE, SIZE, Image.NONE, Image.NONE);
                rig.out.setViewport(new Viewport(area, 0, 1, Rect.EVERYTHING));
                rig.useVaryingsAsColor(Interpolation.SMOOTH);
                rig.fill(0, texels[0], texels[1], texels[2], texels[3]);
            }
        }
    }

    private static float[] magnify(Rig rig, int surface, int layer, Image result) {
        rig.target(result, 2 * SIZE, 2 * SIZE, Image.NONE, Image.NONE);
        rig.use(
                Interpolation.SMOOTH,
                List.of(new Sampler(Sampler.Shape.ARRAY, false, false)),
                (shader, varyings) -> shader.sample(
                        Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), varyings[0], varyings[1], varyings[2]));
        rig.out.setTexture(0, new int[] {surface}, REPEATING);
        rig.draw(
                Topology.TRIANGLES,
                -1,
                -1,
                0,
                1,
                0,
                0,
                layer,
                0,
                3,
                -1,
                0,
                1,
                2,
                0,
                layer,
                0,
                -1,
                3,
                0,
                1,
                0,
                2,
                layer,
                0);
        return rig.read();
    }
}
