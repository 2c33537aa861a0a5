package dev.softgl.kernel;

/** The meaning of each lanewise operation, on bits. A boolean is all ones or zero. Back ends must agree with this. */
public final class Arithmetic {
    private Arithmetic() {}

    public static int evaluate(Op op, int immediate, int a, int b, int c) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (op) {
            case FLOAT_ADD -> bits(x + y);
            case FLOAT_SUBTRACT -> bits(x - y);
            case FLOAT_MULTIPLY -> bits(x * y);
            case FLOAT_DIVIDE -> bits(x / y);
            case FLOAT_MIN -> y < x ? b : a;
            case FLOAT_MAX -> x < y ? b : a;
            case FLOAT_NEGATE -> a ^ Integer.MIN_VALUE;
            case FLOAT_ABS -> a & Integer.MAX_VALUE;
            case SQRT -> bits((float) Math.sqrt(x));
            case FLOOR -> bits((float) Math.floor(x));
            case CEIL -> bits((float) Math.ceil(x));
            case TRUNCATE -> bits((float) (x < 0 ? Math.ceil(x) : Math.floor(x)));
            case NEAREST -> nearest(a);
            case FLOAT_EQUAL -> x == y ? -1 : 0;
            case FLOAT_NOT_EQUAL -> x == y ? 0 : -1;
            case FLOAT_LESS -> isOrdered(a, b) && x < y ? -1 : 0;
            case FLOAT_LESS_OR_EQUAL -> isOrdered(a, b) && x <= y ? -1 : 0;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case DIVIDE_UNSIGNED -> (int) (unsigned(a) / unsigned(b));
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MIN_UNSIGNED -> unsigned(a) < unsigned(b) ? a : b;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case NOT -> ~a;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
            case TRAILING_ZEROS -> Integer.numberOfTrailingZeros(a);
            case EQUAL -> a == b ? -1 : 0;
            case LESS -> a < b ? -1 : 0;
            case LESS_UNSIGNED -> unsigned(a) < unsigned(b) ? -1 : 0;
            case INT_TO_FLOAT -> bits((float) a);
            case UNSIGNED_TO_FLOAT -> bits((float) (double) unsigned(a));
            case FLOAT_TO_INT, FITTING_TO_INT -> (int) saturate(a, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case FLOAT_TO_UNSIGNED -> (int) saturate(a, 0, 0xffffffffL);
            case REINTERPRET -> a;
            case SELECT, MERGE -> a != 0 ? b : c;
            case HALVES_ADD -> halves(a + b, (a >>> 16) + (b >>> 16));
            case HALVES_SUBTRACT -> halves(a - b, (a >>> 16) - (b >>> 16));
            case HALVES_MULTIPLY -> halves(a * b, (a >>> 16) * (b >>> 16));
            case HALVES_SHIFT_RIGHT -> halves((a & 0xffff) >>> immediate, a >>> 16 >>> immediate);
            case HALVES_MIN_UNSIGNED -> halves(Math.min(a & 0xffff, b & 0xffff), Math.min(a >>> 16, b >>> 16));
            case HALVES_MAX_UNSIGNED -> halves(Math.max(a & 0xffff, b & 0xffff), Math.max(a >>> 16, b >>> 16));
            case HALVES_DOT -> (short) a * (short) b + (a >> 16) * (b >> 16);
            default -> throw new IllegalArgumentException("not arithmetic");
        };
    }

    private static int bits(float value) {
        int bits = Float.floatToRawIntBits(value);
        return isNaN(bits) ? 0x7fc00000 : bits;
    }

    private static boolean isNaN(int bits) {
        return (bits & Integer.MAX_VALUE) > 0x7f800000;
    }

    private static boolean isOrdered(int a, int b) {
        return !isNaN(a) && !isNaN(b);
    }

    /** Adding 2^23 rounds to even, and every float from there up is whole. */
    private static int nearest(int bits) {
        float size = Float.intBitsToFloat(bits & Integer.MAX_VALUE);
        return bits(size < 0x1p23f ? size + 0x1p23f - 0x1p23f : size) | bits & Integer.MIN_VALUE;
    }

    /** Spelt out, as not every host's cast saturates. */
    private static long saturate(int bits, long lowest, long highest) {
        double value = Float.intBitsToFloat(bits);
        return isNaN(bits) ? 0 : value <= lowest ? lowest : value >= highest ? highest : (long) value;
    }

    private static long unsigned(int value) {
        return value & 0xffffffffL;
    }

    private static int halves(int low, int high) {
        return low & 0xffff | high << 16;
    }
}
