package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.StencilFace;
import dev.softgl.command.StencilFace.Action;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.shader.Interpolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** A tile that is known to be clear is neither cleared again nor searched for something to send. */
class ClearStampsTest {
    @Test
    void tilesThatAreClearAlreadyKeepTheirBytes() {
        compareWithPlain(ClearStampsTest::clearsAndWrites);
    }

    /** Returns a hash of the picture after each clear. Uploads go by a way that leaves no stamp. */
    private static List<Integer> clearsAndWrites(Rig rig, int seed) {
        Random random = new Random(seed);
        int width = 2 * Tiles.WIDTH + 3;
        Rect whole = new Rect(0, 0, width, 2);
        Image target = rig.target(PixelFormat.RGBA8, width, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        List<Integer> pictures = new ArrayList<>();
        for (int step = 0; step < 60; step++) {
            Rect spot = new Rect(random.nextInt(width), 0, 1, 1);
            switch (random.nextInt(8)) {
                case 0 -> rig.out.clear(target, spot, 0, 0, 0, Float.floatToIntBits(1), 15);
                case 1 ->
                    rig.put(rig.out.upload(target, spot, 1, Rig.data(PixelFormat.RGBA32F, 1)), new float[] {0, 1, 1, 1
                    });
                case 2, 3, 4 -> rig.draw(Topology.POINTS, 2 * random.nextFloat() - 1, 0, 0, 1, 1, 1, 1, 1);
                default -> {
                    int red = Float.floatToIntBits(random.nextInt(8) == 0 ? 1 : 0);
                    rig.out.clear(target, whole, red, 0, 0, 0, random.nextInt(8) == 0 ? 1 : 15);
                    pictures.add(Arrays.hashCode(rig.read()));
                }
            }
        }
        return pictures;
    }

    @Test
    void eachLayerKnowsItsOwnClearTiles() {
        compareWithPlain(ClearStampsTest::clearsOfLayers);
    }

    /** Returns a hash of a layer after each step. */
    private static List<Integer> clearsOfLayers(Rig rig, int seed) {
        Random random = new Random(seed);
        Rect whole = new Rect(0, 0, Tiles.WIDTH + 3, 1);
        rig.out.createSurface(1, PixelFormat.RGBA8, whole.width(), 1, 3, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        List<Integer> pictures = new ArrayList<>();
        for (int step = 0; step < 100; step++) {
            Image layer = new Image(1, random.nextInt(3));
            rig.target(layer, whole.width(), 1, Image.NONE, Image.NONE);
            if (random.nextBoolean()) {
                rig.out.clear(layer, whole, Float.floatToIntBits(random.nextInt(6) / 5), 0, 0, 0, 15);
            } else {
                rig.draw(Topology.POINTS, random.nextBoolean() ? 0 : 0.99f, 0, 0, 1, 1, step / 255f, 1, 1);
            }
            pictures.add(Arrays.hashCode(rig.read()));
        }
        return pictures;
    }

    @Test
    void depthsAndStencilsThatAreClearAlreadyKeepTheirBytes() {
        compareWithPlain(ClearStampsTest::clearsAndTests);
    }

    /** Returns a hash of the picture after each step. */
    private static List<Integer> clearsAndTests(Rig rig, int seed) {
        Random random = new Random(seed);
        Rect whole = new Rect(0, 0, 2 * Tiles.WIDTH + 3, 1);
        Image depth = rig.surface(PixelFormat.DEPTH32F, whole.width(), 1, 1);
        Image stencil = rig.surface(PixelFormat.STENCIL8, whole.width(), 1, 1);
        rig.target(rig.surface(PixelFormat.RGBA8, whole.width(), 1, 1), whole.width(), 1, depth, stencil);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        StencilFace face = new StencilFace(Comparison.GREATER, 2, 255, 255, Action.KEEP, Action.KEEP, Action.INCREMENT);
        rig.out.setDepthStencil(new DepthStencilState(Comparison.LESS, true, face, face));
        List<Integer> pictures = new ArrayList<>();
        for (int step = 0; step < 120; step++) {
            switch (random.nextInt(6)) {
                case 0 ->
                    rig.out.clear(depth, whole, Float.floatToIntBits(random.nextInt(5) == 0 ? 0 : 1), 0, 0, 0, 15);
                case 1 ->
                    rig.out.clear(stencil, whole, random.nextInt(5) / 4, 0, 0, 0, random.nextInt(5) == 0 ? 1 : 255);
                default ->
                    rig.draw(
                            Topology.POINTS,
                            random.nextInt(3) * 0.7f - 0.7f,
                            0,
                            random.nextFloat(),
                            1,
                            step / 255f,
                            1,
                            1,
                            1);
            }
            pictures.add(Arrays.hashCode(rig.read()));
        }
        return pictures;
    }

    @Test
    void tilesArriveAsTheyAreWhateverEitherSideHasCleared() {
        Rect whole = new Rect(0, 0, 2 * Tiles.WIDTH + 3, 1);
        Random random = new Random(1);
        Rig[] rigs = {new Rig(), new Rig()};
        Image target = new Image(1, 0);
        for (Rig rig : rigs) {
            rig.target(PixelFormat.RGBA8, whole.width(), 1, 1);
            rig.useVaryingsAsColor(Interpolation.FLAT);
        }
        for (int step = 0; step < 300; step++) {
            Rig rig = rigs[random.nextInt(2)];
            Rig other = rig == rigs[0] ? rigs[1] : rigs[0];
            switch (random.nextInt(3)) {
                case 0 -> {
                    float value = random.nextInt(5) == 0 ? 1 : 0;
                    int bits = Float.floatToIntBits(value);
                    rig.out.clear(target, whole, bits, bits, bits, bits, 15);
                    float[] cleared = new float[4 * whole.width()];
                    Arrays.fill(cleared, value);
                    assertArrayEquals(cleared, rig.read(), "step " + step);
                }
                case 1 -> rig.draw(Topology.POINTS, random.nextInt(3) * 0.99f - 0.99f, 0, 0, 1, step / 300f, 1, 1, 1);
                default -> {
                    rig.send(other, across -> rig.renderer.writeTiles(target, TileSet.ALL, across));
                    assertArrayEquals(rig.read(), other.read(), "step " + step);
                }
            }
        }
    }

    private static void compareWithPlain(BiFunction<Rig, Integer, List<Integer>> pictures) {
        for (int seed = 0; seed < 3; seed++) {
            assertEquals(
                    pictures.apply(new Rig(1, false), seed), pictures.apply(new Rig(1, true), seed), "seed " + seed);
        }
    }
}
