package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.Comparison;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Type;
import dev.softgl.pipeline.layout.Cells;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** A pass draws only the tiles that would not come out as they are. */
class KeptTilesTest {
    private static final int TILES = 3;
    private static final int WIDTH = TILES * Tiles.WIDTH;
    private static final Rect WHOLE = new Rect(0, 0, WIDTH, 2);
    private static final int BACKGROUND = 0xff993366;

    private final Rig rig = new Rig();

    @Test
    void randomAnimationsKeepTheirBytes() {
        int watching = 0;
        for (int seed = 0; seed < 40; seed++) {
            Rig plain = new Rig(1, false);
            Rig optimized = new Rig(1 << seed % 3, true);
            assertEquals(
                    new RandomAnimation(plain, seed).play(24),
                    new RandomAnimation(optimized, seed).play(24),
                    "seed " + seed);
            assertEquals(plain.queryResults, optimized.queryResults, "seed " + seed);
            assertFalse(plain.kernelNames.contains("survey"));
            watching += optimized.kernelNames.contains("survey") ? 1 : 0;
        }
        assertTrue(watching > 30, watching + " surveyed their texture");
    }

    @Test
    void onlyTheTileOfAMovingDrawIsDrawnAgain() {
        Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        assertEquals(List.of(1), tilesDrawn(target, frame -> {
            rig.out.clear(target, WHOLE, 0, 0, 0, 0, 15);
            rig.fill(0, 0.4f, 0.2f, 0.6f, 1);
            rig.draw(Topology.POINTS, frame / 100f, 0, 0, 1, 1, 1, 1, 1);
        }));
    }

    @Test
    void onlyTheTileThatReadsAChangedTexelIsDrawnAgain() {
        Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
        Image texture = sampledTexture(Wrap.CLAMP_TO_EDGE);
        assertEquals(List.of(2), tilesDrawn(target, frame -> {
            Rect texel = new Rect(WIDTH - 2 * Cells.SIZE, 0, 1, 1);
            rig.put(
                    rig.out.upload(texture, texel, 1, Rig.data(PixelFormat.RGBA32F, 1)),
                    new float[] {frame / 20f, 0, 0, 0});
            drawTexture(0);
        }));
    }

    /** A filter at a tile's edge takes a texel from the next cell. */
    @Test
    void aChangeAtTheEdgeOfACellReachesBothTiles() {
        for (int column = Tiles.WIDTH - 1; column <= Tiles.WIDTH; column++) {
            Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
            Image texture = sampledTexture(Wrap.CLAMP_TO_EDGE);
            Rect texel = new Rect(column, 0, 1, 1);
            assertEquals(List.of(0, 1), tilesDrawn(target, frame -> {
                rig.out.clear(texture, texel, Float.floatToIntBits(frame / 20f), 0, 0, 0, 15);
                drawTexture(texel.x() < Tiles.WIDTH ? -0.25f : 0.25f);
            }));
        }
    }

    @Test
    void aChangeAtOneEndOfARepeatingTextureReachesTheOther() {
        Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
        Image texture = sampledTexture(Wrap.REPEAT);
        List<Integer> drawn = tilesDrawn(target, frame -> {
            rig.out.clear(texture, new Rect(WIDTH - 1, 0, 1, 1), Float.floatToIntBits(frame / 20f), 0, 0, 0, 15);
            drawTexture(-0.25f);
        });
        assertTrue(drawn.containsAll(List.of(0, TILES - 1)), drawn::toString);
    }

    @Test
    void aPictureThatComesBackIsDrawnAgain() {
        rig.useVaryingsAsColor(Interpolation.FLAT);
        for (int between = 1; between < 8; between++) {
            rig.target(PixelFormat.RGBA8, 2, 2, 1);
            for (int frame = -4; frame <= between; frame++) {
                // A pass with a query records nothing.
                boolean other = frame >= 0 && frame < between;
                if (other) {
                    rig.out.beginQuery(1);
                }
                rig.fill(0, other ? 1 : 0, 0, 0, 1);
                if (other) {
                    rig.out.endQuery();
                }
                assertEquals(other ? 1 : 0, rig.read()[0]);
            }
        }
    }

    @Test
    void aRestoredTileCostsTheOthersNothing() {
        Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        assertEquals(List.of(0), tilesDrawn(target, frame -> {
            rig.out.restore(target, new Rect(5, 0, 1, 1), 0);
            rig.fill(0, 0.4f, 0.2f, 0.6f, 1);
        }));
    }

    @Test
    void aDeletedSurfaceTakesItsRecordsAndItsSurveyWithIt() {
        long[] inUse = new long[2];
        for (int round = 0; round < inUse.length; round++) {
            Image target = rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
            Image texture = sampledTexture(Wrap.CLAMP_TO_EDGE);
            tilesDrawn(target, frame -> {
                rig.out.restore(texture, new Rect(frame, 0, 1, 1), 0);
                drawTexture(0);
            });
            rig.out.deleteSurface(texture.surface());
            rig.out.deleteSurface(target.surface());
            rig.out.finish();
            inUse[round] = rig.heap.bytesInUse();
        }
        assertEquals(inUse[0], inUse[1]);
    }

    private Image sampledTexture(Wrap wrap) {
        float[] texels = new float[4 * WIDTH];
        for (int i = 0; i < texels.length; i++) {
            texels[i] = (BACKGROUND >> 8 * i & 0xff) / 255f;
        }
        Image texture = rig.texture(PixelFormat.RGBA8, WIDTH, 1, texels);
        rig.out.setTexture(
                0,
                new int[] {texture.surface()},
                new SamplerState(true, true, SamplerState.Mipmap.NONE, wrap, wrap, wrap, Comparison.NEVER, 0, 0, 1));
        rig.use(
                Interpolation.SMOOTH,
                List.of(new Sampler(Sampler.Shape.FLAT, false, false)),
                (shader, varyings) ->
                        shader.sample(Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), varyings[0], varyings[1]));
        return texture;
    }

    private void drawTexture(float texelsAside) {
        float shift = texelsAside / WIDTH;
        rig.draw(
                Topology.TRIANGLES,
                -1,
                -1,
                0,
                1,
                shift,
                0,
                0,
                0,
                3,
                -1,
                0,
                1,
                2 + shift,
                0,
                0,
                0,
                -1,
                3,
                0,
                1,
                shift,
                0,
                0,
                0);
    }

    /** After some frames, spoils a pixel in each tile behind the renderer's back, and sees which the next frame mends. */
    private List<Integer> tilesDrawn(Image target, IntConsumer frame) {
        for (int number = 0; number < 8; number++) {
            frame.accept(number);
            rig.out.finish();
        }
        int row = rig.renderer.snapshots().resources().surface(target.surface()).address(0, 1, 0);
        for (int tile = 0; tile < TILES; tile++) {
            rig.memory.putInt(row + 4 * (tile * Tiles.WIDTH + 20), 0);
        }
        frame.accept(8);
        float[] channels = rig.read(target, WIDTH, 2);
        List<Integer> drawn = new ArrayList<>();
        for (int tile = 0; tile < TILES; tile++) {
            if (channels[4 * (WIDTH + tile * Tiles.WIDTH + 20) + 3] != 0) {
                drawn.add(tile);
            }
        }
        return drawn;
    }
}
