package dev.softgl.glsl.text;

/** Reads decimal, octal and hexadecimal literals. */
public final class IntegerLiteral {
    /** The value of any literal that does not fit in 32 bits. */
    public static final long OVERFLOW = 1L << 32;

    private IntegerLiteral() {}

    public static boolean isUnsigned(String text) {
        return (text.charAt(text.length() - 1) | 32) == 'u';
    }

    /** Returns -1 if the text is no integer literal. */
    public static long parse(String text) {
        int end = text.length() - (isUnsigned(text) ? 1 : 0);
        boolean hexadecimal = end > 2 && text.charAt(0) == '0' && (text.charAt(1) | 32) == 'x';
        int radix = hexadecimal ? 16 : text.charAt(0) == '0' ? 8 : 10;
        long value = 0;
        for (int i = hexadecimal ? 2 : 0; i < end; i++) {
            char c = text.charAt(i);
            int digit = Lexer.isDigit(c) ? c - '0' : (c | 32) >= 'a' ? (c | 32) - 'a' + 10 : radix;
            if (digit >= radix) {
                return -1;
            }
            value = Math.min(value * radix + digit, OVERFLOW);
        }
        return value;
    }
}
