package dev.softgl.kernel;

/** Elementary functions and small floats, from add, multiply and divide alone. The polynomials are minimax fits. */
public final class KernelMath {
    /**
     * Its sum with any small float is exact, and either 0 or at least 2^-14. Scaling that sum never multiplies a subnormal
     * number, which takes Intel's processors a hundred times as long.
     */
    public static final float HALF_BIAS = 0.25f;

    private static final float INVERSE_PI = (float) (1 / Math.PI);
    /** Adding it leaves a small whole number in the low bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private KernelMath() {}

    /** Within 1e-6 + |x| * 2^-23. */
    public static Floats sin(Floats x) {
        return sineOfHalfTurns(x.times(INVERSE_PI));
    }

    /** Within 1e-6 + |x| * 2^-22; exactly 1 at 0. */
    public static Floats cos(Floats x) {
        return sineOfHalfTurns(x.times(INVERSE_PI).plus(0.5f));
    }

    private static Floats sineOfHalfTurns(Floats turns) {
        Floats whole = turns.nearest();
        Ints sign = whole.plus(ROUNDER).bits().shiftLeft(31);
        Floats rest = turns.minus(whole);
        Floats sine = polynomial(rest.times(rest), 3.1415806f, -5.1670887f, 2.5413873f, -0.5532914f);
        return sine.times(rest.bits().xor(sign).asFloats());
    }

    /** Within a relative 2e-7, and exact at whole numbers. It is 0 below -126, and for NaN. */
    public static Floats exp2(Floats x) {
        Floats clamped = x.clamp(-127, 128);
        Floats whole = clamped.floor();
        Floats scale = whole.plus(ROUNDER + 127).bits().shiftLeft(23).asFloats();
        return polynomial(clamped.minus(whole), 1, 0.6931513f, 0.24016486f, 0.0557984f, 0.009019152f, 0.0018661265f)
                .times(scale);
    }

    /** Of |x|: within 2e-7 plus one rounding, and exact at powers of two. Infinity and NaN count as 2^128. */
    public static Floats log2(Floats x) {
        Ints bits = x.bits().and(Integer.MAX_VALUE).min(0x7f800000);
        // The mantissa is taken between sqrt(1/2) and sqrt(2).
        Ints exponent = bits.minus(0x3f3504f3).shiftRight(23);
        Floats mantissa = bits.minus(exponent.shiftLeft(23)).asFloats();
        Floats ratio = mantissa.minus(1).dividedBy(mantissa.plus(1));
        Floats fraction = polynomial(ratio.times(ratio), 2.8853912f, 0.96147275f, 0.5989087f)
                .times(ratio);
        Floats atZero = bits.equalTo(0).select(Float.NEGATIVE_INFINITY, 0);
        return fraction.plus(exponent.toFloats().plus(atZero));
    }

    /** |x| to the power y; 0 for 0 to the power 0. */
    public static Floats pow(Floats x, Floats y) {
        return exp2(log2(x).times(y));
    }

    /** The coefficients start with the constant term. */
    public static Floats polynomial(Floats x, float... coefficients) {
        Floats sum = x.builder.of(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = sum.times(x).plus(coefficients[i]);
        }
        return sum;
    }

    /**
     * Rounds four numbers between -32767 and 32767 to the nearest bytes of a word, lowest first.
     *
     * @param unbounded a bit for each that may round to less than 0 or more than 255
     */
    public static Ints toBytes(Floats[] numbers, int unbounded) {
        Node[] rounded = new Node[4];
        for (int i = 0; i < 4; i++) {
            rounded[i] = numbers[i].subtractedFrom(-ROUNDER).bits();
        }
        return (Ints) numbers[0].builder.add(Type.INT, Op.JOIN_BYTES, unbounded, rounded);
    }

    /** Of the binary16 at bit 0 or 16 of a word. */
    public static Floats fromHalf(Ints word, int position) {
        Ints aligned = alignHalf(word, position);
        return widen(aligned.and(0x0fffe000)).or(aligned.and(Integer.MIN_VALUE)).asFloats();
    }

    /** The same plus {@link #HALF_BIAS}, in far fewer instructions. Infinity and NaN read as 65536 and more. */
    public static Floats fromHalfBiased(Ints word, int position) {
        return withBias(alignHalf(word, position).and(0x8fffe000)).times(0x1p112f);
    }

    /** Moves the exponent and the mantissa to a float's, and extends the sign. */
    private static Ints alignHalf(Ints word, int position) {
        return position == 0 ? word.dotHalves(word.builder.of(1 << 13)) : word.shiftRight(3);
    }

    /** Of a small float's bits in a float's places, which make it 2^112 times too small. */
    private static Floats withBias(Ints aligned) {
        return aligned.asFloats().plus(HALF_BIAS * 0x1p-112f);
    }

    /** The bits of the float that such bits stand for, if they have no sign. */
    private static Ints widen(Ints aligned) {
        Floats finite = withBias(aligned).bits().plus(112 << 23).asFloats().minus(HALF_BIAS);
        return finite.bits().or(aligned.greaterThan(0x0f7fffff).select(0x7f800000, 0));
    }

    /** The nearest binary16. */
    public static Ints toHalf(Floats x) {
        Floats size = x.abs();
        Ints sign = x.bits().shiftRightUnsigned(16).and(0x8000);
        return toSmallFloat(size, 10).or(size.isNaN().select(x.builder.of(0), sign));
    }

    /** Of an unsigned float with five bits of exponent. */
    public static Floats fromSmallFloat(Ints bits, int mantissaBits) {
        return widen(bits.shiftLeft(23 - mantissaBits)).asFloats();
    }

    /** The nearest unsigned float with five bits of exponent, to a number whose sign bit is clear. */
    public static Ints toSmallFloat(Floats size, int mantissaBits) {
        int dropped = 23 - mantissaBits;
        Ints bits = size.bits().min(Float.floatToIntBits(0x1p16f));
        // Adding a float whose last place is that of the result rounds to a count of such places, in the low bits. The
        // sum's exponent is then added to that count; the count gets a head start that cancels the bias, modulo 32.
        Ints rounder = bits.and(0x7f800000).max(Float.floatToIntBits(0x1p-14f));
        int headStart = 14 - 127 - dropped & 31;
        Ints sum = bits.asFloats()
                .plus(rounder.plus(dropped << 23 | headStart << mantissaBits).asFloats())
                .bits();
        Ints number = sum.plus(sum.shiftRight(dropped)).and((32 << mantissaBits) - 1);
        return number.or(size.isNaN().select(1 << mantissaBits - 1, 0));
    }
}
