package dev.softgl.kernel;

/**
 * The operations of the IR.
 *
 * <p>A value is a scalar or a vector of four lanes, and exists once or once for each <em>group</em> of four lanes that
 * the kernel works on at a time. Generators never say which: {@link Schedule} infers it, and a scalar stands for the
 * same value in every lane.
 */
public enum Op {
    /** The immediate's bits. */
    CONSTANT(Kind.PURE),

    // Lane by lane; Arithmetic defines each.
    FLOAT_ADD(Kind.LANEWISE),
    FLOAT_SUBTRACT(Kind.LANEWISE),
    FLOAT_MULTIPLY(Kind.LANEWISE),
    FLOAT_DIVIDE(Kind.LANEWISE),
    FLOAT_MIN(Kind.LANEWISE),
    FLOAT_MAX(Kind.LANEWISE),
    FLOAT_NEGATE(Kind.LANEWISE),
    FLOAT_ABS(Kind.LANEWISE),
    SQRT(Kind.LANEWISE),
    FLOOR(Kind.LANEWISE),
    CEIL(Kind.LANEWISE),
    TRUNCATE(Kind.LANEWISE),
    NEAREST(Kind.LANEWISE),
    FLOAT_EQUAL(Kind.LANEWISE),
    FLOAT_NOT_EQUAL(Kind.LANEWISE),
    FLOAT_LESS(Kind.LANEWISE),
    FLOAT_LESS_OR_EQUAL(Kind.LANEWISE),
    ADD(Kind.LANEWISE),
    SUBTRACT(Kind.LANEWISE),
    MULTIPLY(Kind.LANEWISE),
    /** This and the next need a divisor other than 0, and this one no overflow. */
    DIVIDE(Kind.LANEWISE),
    DIVIDE_UNSIGNED(Kind.LANEWISE),
    MIN(Kind.LANEWISE),
    MAX(Kind.LANEWISE),
    MIN_UNSIGNED(Kind.LANEWISE),
    /** This and the next two take integers or booleans. */
    AND(Kind.LANEWISE),
    OR(Kind.LANEWISE),
    XOR(Kind.LANEWISE),
    NOT(Kind.LANEWISE),
    SHIFT_LEFT(Kind.LANEWISE),
    SHIFT_RIGHT(Kind.LANEWISE),
    SHIFT_RIGHT_UNSIGNED(Kind.LANEWISE),
    TRAILING_ZEROS(Kind.LANEWISE),
    EQUAL(Kind.LANEWISE),
    LESS(Kind.LANEWISE),
    LESS_UNSIGNED(Kind.LANEWISE),
    INT_TO_FLOAT(Kind.LANEWISE),
    UNSIGNED_TO_FLOAT(Kind.LANEWISE),
    FLOAT_TO_INT(Kind.LANEWISE),
    /** FLOAT_TO_INT, of a number that is known to fit. */
    FITTING_TO_INT(Kind.LANEWISE),
    FLOAT_TO_UNSIGNED(Kind.LANEWISE),
    /** Between float and integer, or from a boolean to all ones or zeros. */
    REINTERPRET(Kind.LANEWISE),
    SELECT(Kind.LANEWISE),
    /** SELECT, where the condition is known to hold in some lane: free if the condition is a scalar. */
    MERGE(Kind.LANEWISE),

    // On the two 16-bit halves of each lane. The result is always a vector.
    HALVES_ADD(Kind.HALVES),
    HALVES_SUBTRACT(Kind.HALVES),
    HALVES_MULTIPLY(Kind.HALVES),
    /** Unsigned, by the immediate. */
    HALVES_SHIFT_RIGHT(Kind.HALVES),
    HALVES_MIN_UNSIGNED(Kind.HALVES),
    HALVES_MAX_UNSIGNED(Kind.HALVES),
    /** The sum of the two signed products. */
    HALVES_DOT(Kind.HALVES),

    /**
     * A byte from each of four operands, lowest first: its signed low half, clamped to 0 to 255. Its high half must be
     * negative. The immediate has a bit for each operand that may need the clamp. The result is always a vector.
     */
    JOIN_BYTES(Kind.PURE),

    // Across lanes.
    /** The four words of the pattern. */
    VECTOR_CONSTANT(Kind.PURE),
    /** A vector of four scalars. */
    VECTOR(Kind.PURE),
    /** Each of the pattern's 16 bytes picks a byte of the two operands. */
    SHUFFLE(Kind.PURE),
    /** The lane that the immediate names. */
    LANE(Kind.PURE),
    /** A bit for the sign of each lane, of one operand or of four in turn. */
    SIGN_BITS(Kind.PURE),
    /** Whether a boolean holds in any lane of any group. */
    ANY(Kind.PURE),
    /** The number of the group. */
    GROUP(Kind.PURE),
    /** The kernel's argument that the immediate names. */
    ARGUMENT(Kind.PURE),

    // Memory. The first operand plus the immediate is the address. A vector of addresses gathers or scatters.
    LOAD_BYTE(Kind.READ),
    LOAD_SHORT(Kind.READ),
    LOAD(Kind.READ),
    /** Four consecutive words. */
    LOAD_VECTOR(Kind.READ),
    /** Two consecutive words, then two zeros. */
    LOAD_PAIR(Kind.READ),
    /** Two words from each of two addresses. */
    LOAD_PAIRS(Kind.READ),
    /** LOAD, of memory that does not change during the call. */
    LOAD_FIXED(Kind.PURE),
    STORE_BYTE(Kind.EFFECT),
    STORE_SHORT(Kind.EFFECT),
    STORE(Kind.EFFECT),
    STORE_VECTOR(Kind.EFFECT),
    /** Lanes 0 and 1 of the third operand to the first address, lanes 2 and 3 to the second. */
    STORE_PAIRS(Kind.EFFECT),
    /** From, to, length. */
    COPY(Kind.EFFECT),
    ATOMIC_LOAD(Kind.EFFECT),
    /** Stores, and yields the word that was there. */
    ATOMIC_EXCHANGE(Kind.EFFECT),
    /** Calls the kernel in a slot with four arguments. */
    CALL(Kind.EFFECT),
    /** Milliseconds, from any origin, modulo 2^32. */
    NOW(Kind.EFFECT),

    // The immediate names the variable.
    GET(Kind.READ),
    SET(Kind.CONTROL),

    /** In a kernel the condition is one scalar. An immediate of 1 says that it seldom holds. */
    IF(Kind.CONTROL),
    ELSE(Kind.CONTROL),
    /** The immediate is the label. */
    BLOCK(Kind.CONTROL),
    /** A block that repeats until it is left. Its operand, a constant, is the iterations expected, or -1. */
    LOOP(Kind.CONTROL),
    /** A stretch that runs for one group after another, so it may branch on a group's own scalars. It has no exit. */
    EACH_GROUP(Kind.CONTROL),
    END(Kind.CONTROL),
    /** Leaves the enclosing block or loop with the immediate's label. */
    EXIT(Kind.CONTROL),
    RETURN(Kind.EFFECT),

    /** The counter of a loop that {@link Lookahead} completes, and its first node. It takes the rounds, and a table. */
    ROUND(Kind.EFFECT),
    /** Marks a loop for {@link Recall}, after its first GETs. It takes a table; the immediate is as LOOP's operand. */
    RECALL(Kind.EFFECT),

    // Given a meaning by whoever inlines the routine; no kernel holds them.
    PURE_INTRINSIC(Kind.PURE),
    READ_INTRINSIC(Kind.READ),
    EFFECT_INTRINSIC(Kind.EFFECT);

    private final Kind kind;

    Op(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether {@link Arithmetic} can evaluate it. */
    public boolean isArithmetic() {
        return kind == Kind.LANEWISE || kind == Kind.HALVES;
    }

    /** Whether the result depends on the operands alone, so that the node may be shared and moved. */
    public boolean isPure() {
        return isArithmetic() || kind == Kind.PURE;
    }

    public boolean isIntrinsic() {
        return ordinal() >= PURE_INTRINSIC.ordinal();
    }

    /** Whether it starts a construct that END closes. */
    public boolean opens() {
        return this == IF || this == BLOCK || this == LOOP || this == EACH_GROUP;
    }

    /** What passes may do with an operation. A READ stays in place but goes if unused; an EFFECT always stays. */
    public enum Kind {
        LANEWISE,
        HALVES,
        PURE,
        READ,
        EFFECT,
        CONTROL
    }
}
