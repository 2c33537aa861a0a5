package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.Function;

/** Something that is drawn on a rig by seeded choices. */
abstract class RandomDrawing {
    final Rig rig;
    final Random random;

    RandomDrawing(Rig rig, long seed) {
        this.rig = rig;
        random = new Random(seed);
    }

    /** Draws on a rig that skips no work, and on one that does, which it returns. */
    static Rig compare(int seed, int quadsWorthAKernel, Function<Rig, float[]> drawing) {
        Rig plain = new Rig(1, false);
        Rig optimized = new Rig(1 << seed % 3, true);
        optimized.device.quadsWorthAKernel = quadsWorthAKernel;
        assertArrayEquals(drawing.apply(plain), drawing.apply(optimized), "seed " + seed);
        assertEquals(plain.queryResults, optimized.queryResults, "seed " + seed);
        return optimized;
    }

    final boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
