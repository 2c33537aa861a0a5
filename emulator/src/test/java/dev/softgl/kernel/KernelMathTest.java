package dev.softgl.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

/** The builder folds constants with the kernels' own arithmetic, so this measures what kernels compute. */
class KernelMathTest {
    private static float apply(UnaryOperator<Floats> function, float x) {
        Floats result = function.apply(new Builder().of(x));
        assertTrue(result.isConstant());
        return result.value();
    }

    @Property(tries = 5000, seed = "1")
    void sineAndCosineStayWithinTheirBounds(@ForAll @FloatRange(min = -1000, max = 1000) @Scale(5) float x) {
        assertEquals(StrictMath.sin(x), apply(KernelMath::sin, x), 1e-6 + Math.abs(x) * 0x1p-23);
        assertEquals(StrictMath.cos(x), apply(KernelMath::cos, x), 1e-6 + Math.abs(x) * 0x1p-22);
    }

    @Property(tries = 5000, seed = "2")
    void exp2StaysWithinItsBound(@ForAll @FloatRange(min = -126, max = 127) @Scale(5) float x) {
        assertEquals(1, apply(KernelMath::exp2, x) / StrictMath.pow(2, x), 2e-7);
    }

    @Property(tries = 5000, seed = "3")
    void log2StaysWithinItsBound(@ForAll @IntRange(min = 0x00800000, max = 0x7f7fffff) int bits) {
        float x = Float.intBitsToFloat(bits);
        double exact = StrictMath.log(x) / StrictMath.log(2);
        assertEquals(exact, apply(KernelMath::log2, x), 2e-7 + Math.ulp((float) exact) / 2);
    }

    @Test
    void roundValuesAreExact() {
        assertEquals(0, apply(KernelMath::sin, 0));
        assertEquals(1, apply(KernelMath::cos, 0));
        assertEquals(Float.NEGATIVE_INFINITY, apply(KernelMath::log2, 0));
        assertEquals(0, apply(x -> KernelMath.pow(x, x.plus(0.01f)), 0));
        for (int n = -126; n < 128; n++) {
            assertEquals(Math.scalb(1f, n), apply(KernelMath::exp2, n));
            assertEquals(n, apply(KernelMath::log2, Math.scalb(1f, n)));
        }
    }

    @Test
    void everySmallFloatRoundsToTheNearestAndOverflowsToInfinity() {
        Builder builder = new Builder();
        for (int bits : new int[] {5, 6, 10}) {
            int infinity = 31 << bits;
            IntUnaryOperator round =
                    floatBits -> KernelMath.toSmallFloat(builder.of(Float.intBitsToFloat(floatBits)), bits)
                            .immediate();
            for (int small = 0; small < infinity; small++) {
                float value = KernelMath.fromSmallFloat(builder.of(small), bits).value();
                int tie = Float.floatToIntBits(value + Math.scalb(0.5f, Math.max(1, small >> bits) - 15 - bits));
                assertEquals(small, round.applyAsInt(tie - 1));
                assertEquals(small + (small & 1), round.applyAsInt(tie));
                assertEquals(small + 1, round.applyAsInt(tie + 1));
            }
            assertEquals(infinity, round.applyAsInt(Float.floatToIntBits(Float.MAX_VALUE)));
            assertEquals(infinity, round.applyAsInt(Float.floatToIntBits(Float.POSITIVE_INFINITY)));
            assertEquals(infinity | 1 << bits - 1, round.applyAsInt(Integer.MAX_VALUE));
        }
    }

    @Test
    void everyHalfComesBackAndTiesRoundToEven() {
        Builder builder = new Builder();
        for (int half = 0; half < 0x7c00; half++) {
            Floats value = KernelMath.fromHalf(builder.of(half), 0);
            Floats next =
                    half == 0x7bff ? builder.of(65536f) : KernelMath.fromHalf(builder.of(half + 1 << 16 | 0xffff), 16);
            assertEquals(half | 0x8000, KernelMath.toHalf(value.negate()).immediate());
            assertEquals(
                    half + (half & 1),
                    KernelMath.toHalf(value.plus(next).times(0.5f)).immediate());
        }
        assertEquals(
                0x7e00, KernelMath.toHalf(builder.of(Float.intBitsToFloat(-1))).immediate());
    }
}
