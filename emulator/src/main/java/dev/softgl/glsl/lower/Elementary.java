package dev.softgl.glsl.lower;

import static dev.softgl.kernel.KernelMath.polynomial;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.KernelMath;

/** The elementary functions of the language that {@link KernelMath} lacks, made from those that it has. */
final class Elementary {
    private static final float PI = (float) Math.PI;
    private static final float LOG_OF_2 = 0.6931472f;
    private static final float LOG2_OF_E = 1.442695f;
    /** Each doubling of the exponent doubles the error of a product, and this keeps it below that of the general way. */
    private static final int LARGEST_PRODUCT_POWER = 128;
    /** Below it a series replaces a difference of exponentials or a logarithm near 1, which would cancel. */
    private static final float SMALL = 0.125f;

    private Elementary() {}

    static Floats exp(Floats x) {
        return KernelMath.exp2(x.times(LOG2_OF_E));
    }

    static Floats log(Floats x) {
        return KernelMath.log2(x).times(LOG_OF_2);
    }

    /** Of |x|, except that a whole constant power keeps the sign, as shaders that square with it expect. */
    static Floats pow(Floats x, Floats y) {
        float exponent = y.isConstant() ? Math.abs(y.value()) : Float.NaN;
        boolean whole = exponent == (int) exponent && exponent <= LARGEST_PRODUCT_POWER;
        if (!whole && exponent != 0.5f) {
            return KernelMath.pow(x, y);
        }
        Floats power = whole ? product(x, (int) exponent) : x.abs().sqrt();
        return y.value() < 0 ? power.reciprocal() : power;
    }

    private static Floats product(Floats x, int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? x : x.builder().of(1f);
        }
        Floats root = product(x, exponent / 2);
        return exponent % 2 == 0 ? root.times(root) : root.times(root).times(x);
    }

    static Floats atan(Floats y, Floats x) {
        Floats high = x.abs().max(y.abs()).max(Float.MIN_NORMAL);
        Floats ratio = x.abs().min(y.abs()).dividedBy(high);
        // Abramowitz and Stegun, 4.4.49: within 2e-8 from 0 to 1.
        Floats octant = polynomial(
                        ratio.times(ratio),
                        1,
                        -0.33333145f,
                        0.19993551f,
                        -0.142089f,
                        0.10656264f,
                        -0.07528964f,
                        0.042909615f,
                        -0.016165737f,
                        0.0028662258f)
                .times(ratio);
        Floats quadrant = y.abs().greaterThan(x.abs()).select(octant.subtractedFrom(PI / 2), octant);
        return withSignOf(x.lessThan(0).select(quadrant.subtractedFrom(PI), quadrant), y);
    }

    static Floats asin(Floats x) {
        return atan(x, x.subtractedFrom(1).times(x.plus(1)).max(0).sqrt());
    }

    /** An argument just beyond 1, as a dot product of unit vectors may be, counts as 1. */
    static Floats acos(Floats x) {
        Floats size = x.abs().min(1);
        // Abramowitz and Stegun, 4.4.46: within 2e-8 from 0 to 1.
        Floats angle = polynomial(
                        size,
                        PI / 2,
                        -0.2145988f,
                        0.08897899f,
                        -0.050174303f,
                        0.03089188f,
                        -0.017088126f,
                        0.00667009f,
                        -0.0012624911f)
                .times(size.subtractedFrom(1).sqrt());
        return x.lessThan(0).select(angle.subtractedFrom(PI), angle);
    }

    static Floats sinh(Floats x) {
        Floats growth = exp(x.abs());
        return oddFunction(x, growth.minus(growth.reciprocal()).times(0.5f), 1f / 6, 1f / 120);
    }

    static Floats cosh(Floats x) {
        Floats growth = exp(x.abs());
        return growth.plus(growth.reciprocal()).times(0.5f);
    }

    static Floats tanh(Floats x) {
        Floats decay = exp(x.abs().times(-2));
        return oddFunction(x, decay.subtractedFrom(1).dividedBy(decay.plus(1)), -1f / 3, 2f / 15);
    }

    static Floats asinh(Floats x) {
        return oddFunction(x, log(x.abs().plus(rootOfSquarePlus(x.abs(), 1))), -1f / 6, 3f / 40);
    }

    static Floats acosh(Floats x) {
        return log(x.plus(rootOfSquarePlus(x, -1)));
    }

    static Floats atanh(Floats x) {
        Floats ratio = x.abs().plus(1).dividedBy(x.abs().subtractedFrom(1));
        return oddFunction(x, log(ratio).times(0.5f), 1f / 3, 1f / 5);
    }

    /** Beyond 2^12 the addend is lost, and the square might overflow. */
    private static Floats rootOfSquarePlus(Floats x, float addend) {
        return x.greaterThan(4096).select(x, x.times(x).plus(addend).sqrt());
    }

    /** Takes the function of |x|, and the third and fifth coefficients of its series. */
    private static Floats oddFunction(Floats x, Floats ofSize, float third, float fifth) {
        Floats series = polynomial(x.times(x), 1, third, fifth).times(x);
        return x.abs().lessThan(SMALL).select(series, withSignOf(ofSize, x));
    }

    /** The sign of a NaN differs between machines, so it is not used. */
    static Floats withSignOf(Floats size, Floats sign) {
        return size.bits().xor(sign.lessThan(0).mask().and(Integer.MIN_VALUE)).asFloats();
    }
}
