package dev.softgl.render;

import static dev.softgl.pipeline.transfer.FrameKernel.GLOWING;
import static dev.softgl.pipeline.transfer.FrameKernel.TRANSLUCENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.pipeline.transfer.FrameKernel;
import dev.softgl.pipeline.transfer.FrameKernel.Step;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameKernelTest {
    /** Every pair of a red and an alpha. */
    private static final int[] PAIRS =
            IntStream.range(0, 1 << 16).map(i -> i >> 8 << 24 | i & 255).toArray();

    private final Rig rig = new Rig();
    private final int source = rig.heap.allocate(4 << 16);
    private final int destination = rig.heap.allocate(8 << 16);

    private int run(Step step, int... pixels) {
        for (int i = 0; i < pixels.length; i++) {
            rig.memory.putInt(source + 4 * i, pixels[i]);
        }
        return rig.device.call(new FrameKernel(step, pixels.length >= 4), source, destination, pixels.length);
    }

    private double half(int index) {
        int bits = rig.memory.getInt(destination + index / 2 * 4) >>> 16 * (index % 2) & 0xffff;
        return bits == 0 ? 0 : Math.scalb(1 + (bits & 1023) / 1024.0, (bits >> 10) - 15);
    }

    @Test
    void aSurveyFindsOnePixelAnywhereInARunOfAnyLength() {
        for (int length = 9; length > 0; length--) {
            for (int place = 0; place < length; place++) {
                int[] pixels = new int[length];
                Arrays.fill(pixels, -1);
                assertEquals(0, run(Step.SURVEY, pixels));
                pixels[place] = 0;
                assertEquals(0, run(Step.SURVEY, pixels));
                pixels[place] = 0x80808080;
                assertEquals(TRANSLUCENT, run(Step.SURVEY, pixels));
                pixels[place] += 1 << 8 * (place % 3);
                assertEquals(TRANSLUCENT | GLOWING, run(Step.SURVEY, pixels));
            }
        }
    }

    @Test
    void straightBytesMultiplyBackToEveryColourUpToAlpha() {
        run(Step.TO_BYTES, PAIRS);
        for (int i = 0; i < PAIRS.length; i++) {
            int straight = rig.memory.getInt(destination + 4 * i);
            assertEquals(i >> 8, straight >>> 24);
            assertEquals(Math.min(i & 255, i >> 8), Math.round((straight & 255) * (i >> 8) / 255.0));
        }
    }

    @Test
    void straightHalvesMultiplyBackToEveryColour() {
        run(Step.TO_HALVES, PAIRS);
        for (int i = 0; i < PAIRS.length; i++) {
            assertEquals(i >> 8, 255 * half(4 * i + 3), 0.3);
            assertEquals(i & 255, 255 * half(4 * i) * half(4 * i + 3), 0.3);
        }
        run(Step.TO_HALVES, 0x0000ff00);
        assertEquals(1024, half(1));
    }
}
