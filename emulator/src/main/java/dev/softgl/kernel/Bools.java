package dev.softgl.kernel;

/** A boolean for each lane. */
public final class Bools extends Node {
    Bools() {}

    @Override
    public Type type() {
        return Type.BOOL;
    }

    public boolean isTrue() {
        return is(-1);
    }

    public boolean isFalse() {
        return is(0);
    }

    public Bools and(Bools other) {
        return builder.bools(Op.AND, this, other);
    }

    public Bools or(Bools other) {
        return builder.bools(Op.OR, this, other);
    }

    public Bools xor(Bools other) {
        return builder.bools(Op.XOR, this, other);
    }

    public Bools not() {
        return builder.bools(Op.NOT, this);
    }

    /** {@code this ? whenTrue : whenFalse}. */
    @SuppressWarnings("unchecked")
    public <T extends Node> T select(T whenTrue, T whenFalse) {
        return (T) builder.add(whenTrue.type(), Op.SELECT, 0, this, whenTrue, whenFalse);
    }

    public Floats select(float whenTrue, float whenFalse) {
        return select(builder.of(whenTrue), builder.of(whenFalse));
    }

    public Ints select(int whenTrue, int whenFalse) {
        return select(builder.of(whenTrue), builder.of(whenFalse));
    }

    /** All ones where true. */
    public Ints mask() {
        return builder.ints(Op.REINTERPRET, this);
    }

    /** A bit for each of a group's four lanes. */
    public Ints laneBits() {
        return mask().signBits();
    }

    /** One boolean for all lanes of all groups, on which a kernel can branch. */
    public Bools any() {
        return builder.bools(Op.ANY, this);
    }
}
