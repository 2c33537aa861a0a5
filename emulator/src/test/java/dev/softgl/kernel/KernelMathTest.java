package dev.softgl.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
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

    @Test
    void halvesDecodeExactlyAndWithoutMultiplyingASubnormal() {
        KernelBuilder builder = new KernelBuilder("halves", 1, true);
        Ints word = builder.argument(0);
        for (int position = 0; position <= 16; position += 16) {
            Floats whole = KernelMath.fromHalf(word, position);
            Floats unbiased = KernelMath.fromHalfBiased(word, position).minus(KernelMath.HALF_BIAS);
            for (int half = 0; half < 1 << 16; half++) {
                int exponent = half >> 10 & 31;
                float size =
                        Math.scalb((float) (half & 0x3ff | (exponent > 0 ? 0x400 : 0)), Math.max(1, exponent) - 25);
                float finite = half < 0x8000 ? size : -size;
                int bits = Integer.rotateLeft(half | ~half << 16, position);
                int special = exponent == 31 ? 0x7f800000 : 0;
                assertEquals(Float.floatToIntBits(finite) | special, evaluate(whole, bits));
                assertEquals(Float.floatToIntBits(finite + 0f), evaluate(unbiased, bits));
            }
        }
    }

    @Test
    void bytesRoundToEvenAndSaturate() {
        KernelBuilder builder = new KernelBuilder("bytes", 1, true);
        Floats[] numbers = {
            builder.vector(0.5f, 1.5f, 2.5f, 254.5f),
            builder.vector(-0.5f, -1f, -255f, -32767f),
            builder.vector(255.5f, 256f, 510f, 32767f),
            builder.of(127.49f)
        };
        builder.of(0).storeVector(0, KernelMath.toBytes(numbers, 15));
        Memory memory = new ArrayMemory();
        Engine engine = new Evaluator(new Heap(memory, 0));
        engine.install(0, builder.build());
        engine.call(0, 0, 0, 0, 0);
        int[] words = {memory.getInt(0), memory.getInt(4), memory.getInt(8), memory.getInt(12)};
        assertArrayEquals(new int[] {0x7fff0000, 0x7fff0002, 0x7fff0002, 0x7fff00fe}, words);
    }

    /** The bits of a function of the kernel's first argument. */
    private static int evaluate(Node node, int argument) {
        if (node.operandCount() == 0) {
            return node.isConstant() ? node.immediate() : argument;
        }
        int[] operands = new int[3];
        for (int i = 0; i < node.operandCount(); i++) {
            operands[i] = evaluate(node.operand(i), argument);
            int size = operands[i] & Integer.MAX_VALUE;
            assertFalse(node.op() == Op.FLOAT_MULTIPLY && size > 0 && size < 1 << 23, "a subnormal is multiplied");
        }
        return Arithmetic.evaluate(node.op(), node.immediate(), operands[0], operands[1], operands[2]);
    }
}
