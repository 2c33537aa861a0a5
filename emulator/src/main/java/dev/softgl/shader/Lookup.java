package dev.softgl.shader;

/**
 * The constant part of a texture lookup.
 *
 * @param slot the sampler
 * @param offsetX with the other two, the texel offset, from -8 to 7
 */
public record Lookup(int slot, Level level, int offsetX, int offsetY, int offsetZ) {
    private static final Level[] LEVELS = Level.values();

    public Lookup(int slot, Level level) {
        this(slot, level, 0, 0, 0);
    }

    /** How the level of detail is found, and the operands that this takes. */
    public enum Level {
        /** From the derivatives of the coordinates; 0 in a vertex shader. No operand. */
        IMPLICIT,
        /** Likewise, plus one operand. */
        BIAS,
        /** One operand. */
        EXPLICIT,
        /** The gradient in x, then the gradient in y. */
        GRADIENT,
        /** No filtering: the coordinates and the one operand are integers. Outside the texture it yields zeros. */
        FETCH;

        /** Whether it comes from the neighbours in a quad. */
        public boolean isImplicit() {
            return this == IMPLICIT || this == BIAS;
        }
    }

    public int offset(int axis) {
        return axis == 0 ? offsetX : axis == 1 ? offsetY : offsetZ;
    }

    int pack() {
        return slot | level.ordinal() << 8 | (offsetX & 15) << 12 | (offsetY & 15) << 16 | (offsetZ & 15) << 20;
    }

    public static Lookup unpack(int bits) {
        return new Lookup(bits & 0xff, LEVELS[bits >> 8 & 15], bits << 16 >> 28, bits << 12 >> 28, bits << 8 >> 28);
    }
}
