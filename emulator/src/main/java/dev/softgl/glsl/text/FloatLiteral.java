package dev.softgl.glsl.text;

/** Reads a decimal literal to the nearest float, ties to even. Hosts' own parsers do not agree on that. */
public final class FloatLiteral {
    public static final int MALFORMED = -1;

    private static final int INFINITY = 0x7F800000;
    private static final int EXACT_DIGITS = 18;

    /** The significant digits; the value is that integer times ten to the {@link #exponent}. */
    private final StringBuilder digits = new StringBuilder();

    private int exponent;

    private FloatLiteral() {}

    /** The bits of the value of a literal without its suffix, or {@link #MALFORMED}. */
    public static int parse(String text) {
        FloatLiteral literal = new FloatLiteral();
        return literal.read(text) ? literal.round() : MALFORMED;
    }

    private boolean read(String text) {
        boolean point = false;
        int i = 0;
        for (; i < text.length() && (text.charAt(i) | 32) != 'e'; i++) {
            char c = text.charAt(i);
            if (c == '.' && !point) {
                point = true;
            } else if (!Lexer.isDigit(c)) {
                return false;
            } else {
                exponent -= point ? 1 : 0;
                if (c != '0' || digits.length() > 0) {
                    digits.append(c);
                }
            }
        }
        return i == text.length() ? point : readExponent(text, i + 1);
    }

    private boolean readExponent(String text, int from) {
        char sign = from < text.length() ? text.charAt(from) : 0;
        int first = sign == '-' || sign == '+' ? from + 1 : from;
        int value = 0;
        for (int i = first; i < text.length(); i++) {
            if (!Lexer.isDigit(text.charAt(i))) {
                return false;
            }
            value = Math.min(value * 10 + text.charAt(i) - '0', 100_000);
        }
        exponent += sign == '-' ? -value : value;
        return first < text.length();
    }

    private int round() {
        int magnitude = digits.length() + exponent;
        if (digits.length() == 0 || magnitude < -46) {
            return 0;
        }
        if (magnitude > 39) {
            return INFINITY;
        }
        // Fewer than 70 roundings, so the estimate is within 2^-46 of the value.
        double estimate = estimate();
        int below = Float.floatToRawIntBits((float) (estimate * (1 - 0x1p-44)));
        int above = Float.floatToRawIntBits((float) (estimate * (1 + 0x1p-44)));
        if (below == above) {
            return below;
        }
        int side = compareWithMidpointAbove(below);
        return side > 0 || side == 0 && (below & 1) != 0 ? above : below;
    }

    private double estimate() {
        int taken = Math.min(digits.length(), EXACT_DIGITS);
        long leading = 0;
        for (int i = 0; i < taken; i++) {
            leading = leading * 10 + digits.charAt(i) - '0';
        }
        int scale = exponent + digits.length() - taken;
        double power = 1;
        for (int i = Math.abs(scale); i > 0; i--) {
            power *= 10;
        }
        return scale < 0 ? leading / power : leading * power;
    }

    /** Compares exactly, as integers of as many limbs as it takes. */
    private int compareWithMidpointAbove(int bits) {
        int biased = bits >>> 23;
        int significand = biased == 0 ? bits : bits & 0x7FFFFF | 0x800000;
        int twos = Math.max(biased, 1) - 151;
        int limbs = (digits.length() + Math.abs(exponent)) / 9 + 10;
        int[] literal = new int[limbs];
        int[] midpoint = new int[limbs];
        for (int i = 0; i < digits.length(); i++) {
            multiplyAdd(literal, 10, digits.charAt(i) - '0');
        }
        midpoint[0] = 2 * significand + 1;
        for (int i = Math.abs(exponent); i > 0; i--) {
            multiplyAdd(exponent > 0 ? literal : midpoint, 10, 0);
        }
        for (int i = Math.abs(twos); i > 0; i--) {
            multiplyAdd(twos > 0 ? midpoint : literal, 2, 0);
        }
        for (int i = limbs - 1; i >= 0; i--) {
            if (literal[i] != midpoint[i]) {
                return literal[i] - midpoint[i];
            }
        }
        return 0;
    }

    /** A limb holds 30 bits; the lowest comes first. */
    private static void multiplyAdd(int[] limbs, int factor, int addend) {
        long carry = addend;
        for (int i = 0; i < limbs.length; i++) {
            carry += (long) limbs[i] * factor;
            limbs[i] = (int) carry & (1 << 30) - 1;
            carry >>= 30;
        }
    }
}
