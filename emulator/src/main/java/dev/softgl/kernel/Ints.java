package dev.softgl.kernel;

/** A 32-bit integer for each lane, which may also serve as an address. */
public final class Ints extends Node {
    Ints() {}

    @Override
    public Type type() {
        return Type.INT;
    }

    public Ints plus(Ints other) {
        return builder.ints(Op.ADD, this, other);
    }

    public Ints plus(int other) {
        return plus(builder.of(other));
    }

    public Ints minus(Ints other) {
        return builder.ints(Op.SUBTRACT, this, other);
    }

    public Ints minus(int other) {
        return minus(builder.of(other));
    }

    public Ints times(Ints other) {
        return builder.ints(Op.MULTIPLY, this, other);
    }

    public Ints times(int other) {
        return times(builder.of(other));
    }

    public Ints min(Ints other) {
        return builder.ints(Op.MIN, this, other);
    }

    public Ints min(int other) {
        return min(builder.of(other));
    }

    public Ints max(Ints other) {
        return builder.ints(Op.MAX, this, other);
    }

    public Ints max(int other) {
        return max(builder.of(other));
    }

    public Ints minUnsigned(Ints other) {
        return builder.ints(Op.MIN_UNSIGNED, this, other);
    }

    public Ints minUnsigned(int other) {
        return minUnsigned(builder.of(other));
    }

    public Ints and(Ints other) {
        return builder.ints(Op.AND, this, other);
    }

    public Ints and(int other) {
        return and(builder.of(other));
    }

    public Ints or(Ints other) {
        return builder.ints(Op.OR, this, other);
    }

    public Ints or(int other) {
        return or(builder.of(other));
    }

    public Ints xor(Ints other) {
        return builder.ints(Op.XOR, this, other);
    }

    public Ints xor(int other) {
        return xor(builder.of(other));
    }

    public Ints shiftLeft(Ints other) {
        return builder.ints(Op.SHIFT_LEFT, this, other);
    }

    public Ints shiftLeft(int other) {
        return shiftLeft(builder.of(other));
    }

    public Ints shiftRight(Ints other) {
        return builder.ints(Op.SHIFT_RIGHT, this, other);
    }

    public Ints shiftRight(int other) {
        return shiftRight(builder.of(other));
    }

    public Ints shiftRightUnsigned(Ints other) {
        return builder.ints(Op.SHIFT_RIGHT_UNSIGNED, this, other);
    }

    public Ints shiftRightUnsigned(int other) {
        return shiftRightUnsigned(builder.of(other));
    }

    /** Rounds toward zero. Where the quotient does not exist, this and the next three divide by 1. */
    public Ints dividedBy(Ints other) {
        if (other.isPowerOfTwo()) {
            return plus(shiftRight(31).and(other.minus(1))).shiftRight(other.trailingZeros());
        }
        Bools overflows = other.equalTo(-1).and(equalTo(Integer.MIN_VALUE));
        return builder.ints(Op.DIVIDE, this, overflows.select(builder.of(1), other.nonZero()));
    }

    public Ints remainder(Ints other) {
        return minus(dividedBy(other).times(other.nonZero()));
    }

    public Ints dividedByUnsigned(Ints other) {
        return other.isPowerOfTwo()
                ? shiftRightUnsigned(other.trailingZeros())
                : builder.ints(Op.DIVIDE_UNSIGNED, this, other.nonZero());
    }

    public Ints remainderUnsigned(Ints other) {
        return other.isPowerOfTwo()
                ? and(other.minus(1))
                : minus(dividedByUnsigned(other).times(other.nonZero()));
    }

    public Ints maxUnsigned(Ints other) {
        return lessThanUnsigned(other).select(other, this);
    }

    public Ints clamp(int low, int high) {
        return max(low).min(high);
    }

    public Ints negate() {
        return builder.of(0).minus(this);
    }

    public Ints abs() {
        return max(negate());
    }

    public Ints not() {
        return builder.ints(Op.NOT, this);
    }

    public Ints trailingZeros() {
        return builder.ints(Op.TRAILING_ZEROS, this);
    }

    /** The unsigned field of so many bits from a position. */
    public Ints field(int position, int width) {
        Ints shifted = shiftRightUnsigned(position);
        return position + width == 32 ? shifted : shifted.and((1 << width) - 1);
    }

    public Ints signedField(int position, int width) {
        return shiftLeft(32 - position - width).shiftRight(32 - width);
    }

    public Bools equalTo(Ints other) {
        return builder.bools(Op.EQUAL, this, other);
    }

    public Bools equalTo(int other) {
        return equalTo(builder.of(other));
    }

    public Bools notEqualTo(Ints other) {
        return equalTo(other).not();
    }

    public Bools notEqualTo(int other) {
        return notEqualTo(builder.of(other));
    }

    public Bools lessThan(Ints other) {
        return builder.bools(Op.LESS, this, other);
    }

    public Bools lessThan(int other) {
        return lessThan(builder.of(other));
    }

    public Bools greaterThan(Ints other) {
        return other.lessThan(this);
    }

    public Bools greaterThan(int other) {
        return greaterThan(builder.of(other));
    }

    public Bools atMost(Ints other) {
        return greaterThan(other).not();
    }

    public Bools atMost(int other) {
        return atMost(builder.of(other));
    }

    public Bools atLeast(Ints other) {
        return lessThan(other).not();
    }

    public Bools atLeast(int other) {
        return atLeast(builder.of(other));
    }

    public Bools lessThanUnsigned(Ints other) {
        return builder.bools(Op.LESS_UNSIGNED, this, other);
    }

    public Bools lessThanUnsigned(int other) {
        return lessThanUnsigned(builder.of(other));
    }

    public Floats toFloats() {
        return builder.floats(Op.INT_TO_FLOAT, this);
    }

    public Floats unsignedToFloats() {
        return builder.floats(Op.UNSIGNED_TO_FLOAT, this);
    }

    /** The floats with these bits. */
    public Floats asFloats() {
        return builder.floats(Op.REINTERPRET, this);
    }

    // The two 16-bit halves of each lane.

    public Ints plusHalves(Ints other) {
        return builder.ints(Op.HALVES_ADD, this, other);
    }

    public Ints minusHalves(Ints other) {
        return builder.ints(Op.HALVES_SUBTRACT, this, other);
    }

    public Ints timesHalves(Ints other) {
        return builder.ints(Op.HALVES_MULTIPLY, this, other);
    }

    public Ints minHalves(Ints other) {
        return builder.ints(Op.HALVES_MIN_UNSIGNED, this, other);
    }

    public Ints maxHalves(Ints other) {
        return builder.ints(Op.HALVES_MAX_UNSIGNED, this, other);
    }

    public Ints dotHalves(Ints other) {
        return builder.ints(Op.HALVES_DOT, this, other);
    }

    public Ints shiftHalvesRight(int count) {
        return (Ints) builder.add(Type.INT, Op.HALVES_SHIFT_RIGHT, count, this);
    }

    // Across the lanes of a group.

    public Ints lane(int index) {
        return (Ints) builder.add(Type.INT, Op.LANE, index, this);
    }

    public Ints signBits() {
        return builder.ints(Op.SIGN_BITS, this);
    }

    /** Four bits for each of one or four vectors. */
    public static Ints signBits(Ints[] vectors) {
        return vectors[0].builder.ints(Op.SIGN_BITS, vectors.clone());
    }

    public Ints swizzle(int a, int b, int c, int d) {
        return shuffle(this, a, b, c, d);
    }

    /** Picks lanes: 0 to 3 of this, 4 to 7 of the other. */
    public Ints shuffle(Ints other, int... lanes) {
        return shuffleBytes(other, bytesOfLanes(lanes));
    }

    /** The pattern for {@link #shuffleBytes} that picks four whole lanes. */
    public static int[] bytesOfLanes(int... lanes) {
        int[] pattern = new int[4];
        for (int i = 0; i < 4; i++) {
            pattern[i] = 0x03020100 + 0x04040404 * lanes[i];
        }
        return pattern;
    }

    /** Each byte of the four words picks a byte: 0 to 15 of this, 16 to 31 of the other. */
    public Ints shuffleBytes(Ints other, int... pattern) {
        return (Ints) builder.add(Type.INT, Op.SHUFFLE, 0, pattern, new Node[] {this, other});
    }

    // Memory, at this address plus an offset that is not negative.

    public Ints loadByte(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_BYTE, offset, this);
    }

    public Ints loadShort(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_SHORT, offset, this);
    }

    public Ints load(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD, offset, this);
    }

    public Ints loadVector(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_VECTOR, offset, this);
    }

    /** A word that does not change during the call, at an address that is valid even where the code is not reached. */
    public Ints fixed(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_FIXED, offset, this);
    }

    public Ints atomicLoad(int offset) {
        return (Ints) builder.add(Type.INT, Op.ATOMIC_LOAD, offset, this);
    }

    public Floats loadFloat(int offset) {
        return (Floats) builder.add(Type.FLOAT, Op.LOAD, offset, this);
    }

    public Floats fixedFloat(int offset) {
        return (Floats) builder.add(Type.FLOAT, Op.LOAD_FIXED, offset, this);
    }

    public Ints loadPair(int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_PAIR, offset, this);
    }

    public Ints loadPairs(Ints second, int offset) {
        return (Ints) builder.add(Type.INT, Op.LOAD_PAIRS, offset, this, second);
    }

    public void storeByte(int offset, Node value) {
        builder.add(Type.NONE, Op.STORE_BYTE, offset, this, value);
    }

    public void storeShort(int offset, Node value) {
        builder.add(Type.NONE, Op.STORE_SHORT, offset, this, value);
    }

    public void store(int offset, Node value) {
        builder.add(Type.NONE, Op.STORE, offset, this, value);
    }

    public void storeVector(int offset, Node value) {
        builder.add(Type.NONE, Op.STORE_VECTOR, offset, this, value);
    }

    public void store(int offset, int value) {
        store(offset, builder.of(value));
    }

    public void storePairs(Ints second, int offset, Node value) {
        builder.add(Type.NONE, Op.STORE_PAIRS, offset, this, second, value);
    }

    public Ints atomicExchange(int offset, Ints value) {
        return (Ints) builder.add(Type.INT, Op.ATOMIC_EXCHANGE, offset, this, value);
    }

    private boolean isPowerOfTwo() {
        return isConstant() && immediate > 0 && Integer.bitCount(immediate) == 1;
    }

    private Ints nonZero() {
        return minus(equalTo(0).mask());
    }
}
