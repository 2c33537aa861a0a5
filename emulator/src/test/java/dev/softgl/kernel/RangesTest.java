package dev.softgl.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class RangesTest {
    private final Ints input = new KernelBuilder("test", 1, true).argument(0);

    @Test
    void multiplesOfClampedIndicesHaveABound() {
        Ints offset = input.clamp(0, 9).times(48).plus(input.minUnsigned(2).times(16));
        assertEquals(9 * 48 + 2 * 16 + 4, Ranges.greatestOffset(offset.plus(4)));
    }

    @Test
    void whatMayBeNegativeOrOverflowHasNone() {
        Ints index = input.clamp(0, 9);
        for (Ints offset : List.of(
                input,
                input.min(9),
                input.clamp(-1, 9),
                index.plus(-1),
                index.times(-4),
                index.times(index),
                index.shiftLeft(30),
                index.plus(Integer.MAX_VALUE))) {
            assertEquals(Integer.MAX_VALUE, Ranges.greatestOffset(offset));
        }
    }
}
