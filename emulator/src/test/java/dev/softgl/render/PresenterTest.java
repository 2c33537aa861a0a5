package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.shader.Interpolation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A frame is renewed only in the tiles that have been written since the last. */
class PresenterTest {
    private static final int WIDTH = 3 * Tiles.WIDTH + 2;
    private static final Rect WHOLE = new Rect(0, 0, WIDTH, 2);

    @Test
    void randomFramesKeepTheirBytes() {
        int spared = 0;
        for (int seed = 0; seed < 8; seed++) {
            Rig plain = presentAtRandom(new Rig(1, false), seed);
            Rig sparing = presentAtRandom(new Rig(1, true), seed);
            for (int frame = 0; frame < plain.frames.size(); frame++) {
                int[] pixels = sparing.frames.get(frame);
                assertArrayEquals(plain.frames.get(frame), pixels, "seed " + seed + ", frame " + frame);
                for (int i = 0; i < pixels.length; i++) {
                    if (!sparing.changes.get(frame).contains(i % WIDTH / Tiles.WIDTH, 0)) {
                        assertEquals(
                                sparing.frames.get(frame - 1)[i], pixels[i], "a tile that is said to be as it was");
                        spared++;
                    }
                }
            }
        }
        assertTrue(spared > 50 * WIDTH, spared + " pixels");
    }

    /** Uploads go by a way that leaves no mark. */
    private static Rig presentAtRandom(Rig rig, int seed) {
        Random random = new Random(seed);
        int samples = seed % 2 == 0 ? 1 : 4;
        Image[] targets = {
            rig.surface(PixelFormat.RGBA8, WIDTH, 2, samples), rig.surface(PixelFormat.RGBA8, WIDTH, 2, samples)
        };
        rig.useVaryingsAsColor(Interpolation.FLAT);
        for (int step = 0; step < 150; step++) {
            Image target = targets[random.nextInt(20) / 19];
            rig.target(target, WIDTH, 2, Image.NONE, Image.NONE);
            Rect spot = new Rect(random.nextInt(WIDTH), 0, 1, 1);
            int value = Float.floatToIntBits(random.nextInt(8) / 7 * 0.25f);
            switch (random.nextInt(24)) {
                case 0 -> rig.out.clear(target, spot, 0, 0, 0, Float.floatToIntBits(step / 255f), 15);
                case 1 -> rig.out.clear(target, WHOLE, Float.floatToIntBits(step / 255f), 0, 0, 0, 1);
                case 2 -> {
                    if (samples == 1) {
                        int payload = rig.out.upload(target, spot, 1, Rig.data(PixelFormat.RGBA32F, 1));
                        rig.put(payload, new float[] {0, step / 255f, 1, 1});
                    }
                }
                case 3 -> rig.out.present(target.surface(), true);
                case 4, 5, 6, 7 -> rig.out.clear(target, WHOLE, value, 0, 0, value, 15);
                case 8, 9, 10, 11, 12, 13, 14 -> drawPoint(rig, random.nextInt(4), random.nextInt(2) / 4f);
                default -> rig.out.present(target.surface(), false);
            }
        }
        rig.out.finish();
        return rig;
    }

    @Test
    void aMovingPointChangesTheTileThatItLeavesAndTheOneThatItEnters() {
        Rig rig = open();
        for (int tile : new int[] {0, 0, 1, 3}) {
            drawFrame(rig, tile, rig.frames.size() / 8f);
            rig.out.finish();
        }
        assertEquals(List.of("0123", "0", "01", "13"), changes(rig));
    }

    @Test
    void aTileThatItsPassKeepsHasNotChanged() {
        Rig rig = open();
        for (int frame = 0; frame < 6; frame++) {
            rig.out.clear(new Image(1, 0), WHOLE, 0, 0, 0, 0, 15);
            drawPoint(rig, 1, 1);
            drawPoint(rig, 2, frame / 8f);
            rig.out.present(1, false);
        }
        rig.out.finish();
        assertEquals("2", changes(rig).get(5));
    }

    @Test
    void presentingAgainChangesNothingHoweverTheSurfaceWasWritten() {
        Rig rig = open();
        rig.put(
                rig.out.upload(new Image(1, 0), new Rect(0, 0, 1, 1), 1, Rig.data(PixelFormat.RGBA32F, 1)),
                new float[4]);
        rig.out.present(1, false);
        rig.out.present(1, false);
        rig.out.finish();
        assertEquals(List.of("0123", ""), changes(rig));
    }

    @Test
    void aScissoredClearChangesItsOwnTiles() {
        Rig rig = open();
        rig.out.present(1, false);
        rig.out.clear(new Image(1, 0), new Rect(2 * Tiles.WIDTH - 1, 0, 2, 1), 1, 1, 1, 1, 15);
        rig.out.present(1, false);
        rig.out.finish();
        assertEquals(List.of("0123", "12"), changes(rig));
    }

    @Test
    void aFrameThatHelpersHaveYetToDeliverIsNotOverwritten() {
        Rig alone = open();
        Rig helped = open();
        helped.renderer.setThreads(2);
        for (Rig rig : List.of(alone, helped)) {
            for (int tile = 0; tile < 4; tile++) {
                drawFrame(rig, tile, 1);
            }
            rig.out.finish();
        }
        assertArrayEquals(alone.frames.toArray(), helped.frames.toArray());
    }

    @Test
    void aNewWindowGetsAllOfItsTiles() {
        Rig rig = open();
        drawFrame(rig, 0, 1);
        rig.out.finish();
        rig.renderer.confine(TileSet.touching(new Rect(Tiles.WIDTH, 0, 2 * Tiles.WIDTH, 1)));
        rig.out.present(1, false);
        rig.out.finish();
        assertEquals(List.of("0123", "12"), changes(rig));
    }

    private static Rig open() {
        Rig rig = new Rig(1, true);
        rig.target(PixelFormat.RGBA8, WIDTH, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        return rig;
    }

    private static void drawFrame(Rig rig, int tile, float red) {
        rig.out.clear(new Image(1, 0), WHOLE, 0, 0, 0, 0, 15);
        drawPoint(rig, tile, red);
        rig.out.present(1, false);
    }

    private static void drawPoint(Rig rig, int tile, float red) {
        rig.draw(Topology.POINTS, (2 * tile * Tiles.WIDTH + 2f) / WIDTH - 1, 0, 0, 1, red, 0.25f, 0, 0.5f);
    }

    /** For each frame, the columns of its changed tiles. */
    private static List<String> changes(Rig rig) {
        return rig.changes.stream()
                .map(tiles -> "0123"
                        .chars()
                        .filter(column -> tiles.contains(column - '0', 0))
                        .mapToObj(Character::toString)
                        .reduce("", String::concat))
                .toList();
    }
}
