package dev.softgl.shader;

import dev.softgl.kernel.Node;

/** How a shader reaches the pipeline. A node's immediate holds the intrinsic in its low byte, and an index above it. */
public enum Intrinsic {
    /** The index is 4 * location + component. */
    ATTRIBUTE,
    /** The index is the slot. Two operands, if it has any, are the offset from the pixel's centre. */
    VARYING,
    /** The index is that of a {@link SystemValue}. */
    SYSTEM_VALUE,
    /** The operand is added to the index of the word. */
    UNIFORM,
    /** The operand is the byte offset in the block that the index names. */
    UNIFORM_BLOCK,
    /** The index is a packed {@link Lookup}. */
    SAMPLE,
    /** One channel of a SAMPLE. */
    CHANNEL,
    /** The index is 4 * slot + axis; the operand is the level. */
    TEXTURE_SIZE,
    /** The index is the axis. */
    DERIVATIVE,
    /** The operand is added to the index of a word of the invocation's own memory. */
    ARRAY_LOAD,
    ARRAY_STORE,
    /** The operand is added to the index of a word of the routine's pool. */
    POOL_LOAD,
    /** While checks are being made: its first operand, of which the site in the index has something to say. */
    MARK,
    /** Whether the texture in the slot is incomplete. */
    INCOMPLETE,
    /** The operand is a word of a {@link Report}. */
    REPORT,
    /** Logs the operand under the index, which is odd for what may be left out of a log that grows too long. */
    TRACE,
    DISCARD,
    SET_POSITION,
    SET_POINT_SIZE,
    SET_VARYING,
    /** The index is 4 * word + buffer. */
    SET_CAPTURE,
    /** The index is 4 * target + channel. */
    SET_COLOR,
    SET_DEPTH,
    SET_SAMPLE_MASK;

    private static final Intrinsic[] ALL = values();

    public static Intrinsic of(Node node) {
        return ALL[node.immediate() & 0xff];
    }

    public static int index(Node node) {
        return node.immediate() >>> 8;
    }

    public int immediate(int index) {
        return ordinal() | index << 8;
    }
}
