package dev.softgl.kernel;

/** An IEEE single-precision number for each lane. */
public final class Floats extends Node {
    /** What {@link Ranges} has been promised of it, or null. */
    Ranges.Range promised;

    Floats() {}

    @Override
    public Type type() {
        return Type.FLOAT;
    }

    /** The value of a constant. */
    public float value() {
        return Float.intBitsToFloat(immediate);
    }

    public Floats plus(Floats other) {
        return builder.floats(Op.FLOAT_ADD, this, other);
    }

    public Floats plus(float other) {
        return plus(builder.of(other));
    }

    public Floats minus(Floats other) {
        return builder.floats(Op.FLOAT_SUBTRACT, this, other);
    }

    public Floats minus(float other) {
        return minus(builder.of(other));
    }

    public Floats times(Floats other) {
        return builder.floats(Op.FLOAT_MULTIPLY, this, other);
    }

    public Floats times(float other) {
        return times(builder.of(other));
    }

    public Floats dividedBy(Floats other) {
        return builder.floats(Op.FLOAT_DIVIDE, this, other);
    }

    public Floats dividedBy(float other) {
        return dividedBy(builder.of(other));
    }

    /** {@code other < this ? other : this}, so this if either is NaN. */
    public Floats min(Floats other) {
        return builder.floats(Op.FLOAT_MIN, this, other);
    }

    public Floats min(float other) {
        return min(builder.of(other));
    }

    /** {@code this < other ? other : this}, so this if either is NaN. */
    public Floats max(Floats other) {
        return builder.floats(Op.FLOAT_MAX, this, other);
    }

    public Floats max(float other) {
        return max(builder.of(other));
    }

    public Floats subtractedFrom(float other) {
        return builder.of(other).minus(this);
    }

    public Floats reciprocal() {
        return builder.of(1f).dividedBy(this);
    }

    /** NaN becomes {@code low}. */
    public Floats clamp(Floats low, Floats high) {
        return low.max(this).min(high);
    }

    public Floats clamp(float low, float high) {
        return clamp(builder.of(low), builder.of(high));
    }

    /** {@code this + (other - this) * share}. */
    public Floats mix(Floats other, Floats share) {
        return plus(other.minus(this).times(share));
    }

    public Floats negate() {
        return builder.floats(Op.FLOAT_NEGATE, this);
    }

    public Floats abs() {
        return builder.floats(Op.FLOAT_ABS, this);
    }

    public Floats sqrt() {
        return builder.floats(Op.SQRT, this);
    }

    public Floats floor() {
        return builder.floats(Op.FLOOR, this);
    }

    public Floats ceil() {
        return builder.floats(Op.CEIL, this);
    }

    public Floats truncate() {
        return builder.floats(Op.TRUNCATE, this);
    }

    /** Ties go to even. */
    public Floats nearest() {
        return builder.floats(Op.NEAREST, this);
    }

    public Bools equalTo(Floats other) {
        return builder.bools(Op.FLOAT_EQUAL, this, other);
    }

    public Bools equalTo(float other) {
        return equalTo(builder.of(other));
    }

    public Bools notEqualTo(Floats other) {
        return builder.bools(Op.FLOAT_NOT_EQUAL, this, other);
    }

    public Bools notEqualTo(float other) {
        return notEqualTo(builder.of(other));
    }

    public Bools lessThan(Floats other) {
        return builder.bools(Op.FLOAT_LESS, this, other);
    }

    public Bools lessThan(float other) {
        return lessThan(builder.of(other));
    }

    public Bools atMost(Floats other) {
        return builder.bools(Op.FLOAT_LESS_OR_EQUAL, this, other);
    }

    public Bools atMost(float other) {
        return atMost(builder.of(other));
    }

    public Bools greaterThan(Floats other) {
        return builder.bools(Op.FLOAT_LESS, other, this);
    }

    public Bools greaterThan(float other) {
        return greaterThan(builder.of(other));
    }

    public Bools atLeast(Floats other) {
        return builder.bools(Op.FLOAT_LESS_OR_EQUAL, other, this);
    }

    public Bools atLeast(float other) {
        return atLeast(builder.of(other));
    }

    public Bools isNaN() {
        return notEqualTo(this);
    }

    /** Rounds toward zero and saturates; NaN becomes 0. */
    public Ints toInts() {
        return builder.ints(Op.FLOAT_TO_INT, this);
    }

    /** The same of a number that is known to fit, and faster. */
    public Ints fittingToInts() {
        return builder.ints(Op.FITTING_TO_INT, this);
    }

    public Ints toUnsigned() {
        return builder.ints(Op.FLOAT_TO_UNSIGNED, this);
    }

    /** The nearest integer of a number between -2^22 and 2^22, much faster than {@link #toInts}. */
    public Ints roundSmall() {
        return plus(0x1.8p23f).bits().minus(0x4b400000);
    }

    /** The bits as they are. A NaN's differ between machines: where they could be seen, use {@link #canonicalBits}. */
    public Ints bits() {
        return builder.ints(Op.REINTERPRET, this);
    }

    public Ints canonicalBits() {
        return isNaN().select(builder.of(0x7fc00000), bits());
    }

    public Floats lane(int index) {
        return (Floats) builder.add(Type.FLOAT, Op.LANE, index, this);
    }

    public Floats swizzle(int a, int b, int c, int d) {
        return bits().swizzle(a, b, c, d).asFloats();
    }
}
