package dev.softgl.format;

/** How the bits of a channel stand for a number. */
public enum Encoding {
    UNORM,
    SNORM,
    /** UNORM, with red, green and blue on the sRGB curve. */
    SRGB,
    /** IEEE binary32 or binary16, or the unsigned 11-bit and 10-bit kinds. */
    FLOAT,
    /** Three mantissas and, in the top five bits, their exponent. */
    SHARED_EXPONENT,
    UINT,
    INT;

    public boolean isInteger() {
        return this == UINT || this == INT;
    }

    public boolean isNormalized() {
        return this == UNORM || this == SNORM || this == SRGB;
    }
}
