package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Blit;
import dev.softgl.command.Blit.Corners;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Workers fetch only a blit's reach of its source. */
class BlitReachTest {
    private static final int SIZE = 12;

    @Test
    void itIsOneTexelBeyondTheCornersInAnyOrder() {
        assertEquals(
                new Rect(2, -1, 6, 7),
                blit(new Corners(7, Integer.MIN_VALUE, 3, 5), new Corners(0, 0, 1, 1), true)
                        .reach());
    }

    @Test
    void texelsOutsideItMakeNoDifference() {
        Random random = new Random(1);
        Rig rig = new Rig();
        for (int round = 0; round < 100; round++) {
            Blit blit = blit(corners(random), corners(random), random.nextBoolean());
            float[] texels = Rig.fractions(random, 4 * SIZE * SIZE);
            float[] expected = copy(rig, blit, texels);
            for (int i = 0; i < texels.length; i++) {
                texels[i] = blit.reach()
                                .intersect(new Rect(i / 4 % SIZE, i / 4 / SIZE, 1, 1))
                                .isEmpty()
                        ? Float.NaN
                        : texels[i];
            }
            assertArrayEquals(expected, copy(rig, blit, texels), blit.toString());
        }
    }

    private static Corners corners(Random random) {
        int[] values = random.ints(4, -3, SIZE + 3).toArray();
        return new Corners(values[0], values[1], values[2], values[3]);
    }

    private static Blit blit(Corners from, Corners to, boolean linear) {
        return new Blit(Image.NONE, from, Image.NONE, to, Rect.EVERYTHING, linear, false);
    }

    private static float[] copy(Rig rig, Blit blit, float[] texels) {
        Image source = rig.texture(PixelFormat.RGBA32F, SIZE, SIZE, texels);
        Image target = rig.surface(PixelFormat.RGBA32F, SIZE, SIZE, 1);
        rig.out.blit(new Blit(source, blit.from(), target, blit.to(), blit.clip(), blit.linear(), false));
        return rig.read(target, SIZE, SIZE);
    }
}
