package dev.softgl.kernel;

/**
 * Bounds on numbers, from the operations that made them. Those on floats leave out clamps that can change nothing;
 * rounding keeps order, so bounds that are computed in floats hold exactly.
 */
public final class Ranges {
    private static final int DEPTH = 6;
    private static final Range UNKNOWN = new Range(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, true);

    private Ranges() {}

    /** {@link Floats#clamp}, but for the sign of a zero. */
    public static Floats clamp(Floats value, float low, float high) {
        Range range = of(value, DEPTH);
        Floats raised = !range.maybeNaN && range.low >= low
                ? value
                : value.builder.of(low).max(value);
        return range.high <= high ? raised : raised.min(high);
    }

    /** Promises that a value is a number within bounds. */
    public static Floats assume(Floats value, float low, float high) {
        value.promised = new Range(low, high, false);
        return value;
    }

    /** The most that a sum of multiples of clamped indices can be. For anything else, the largest integer. */
    public static int greatestOffset(Node offset) {
        Node[] parts = offset.operands;
        boolean byConstant = parts.length == 2 && isNatural(parts[1]);
        long constant = byConstant ? parts[1].immediate : 0;
        long most = Integer.MAX_VALUE;
        if (isNatural(offset)) {
            most = offset.immediate;
        } else if (offset.op == Op.ADD) {
            most = (long) greatestOffset(parts[0]) + greatestOffset(parts[1]);
        } else if (byConstant && (offset.op == Op.MULTIPLY || offset.op == Op.SHIFT_LEFT)) {
            most = greatestOffset(parts[0]) * (offset.op == Op.MULTIPLY ? constant : 1L << (constant & 31));
        } else if (byConstant && (offset.op == Op.MIN_UNSIGNED || offset.op == Op.MIN && isRaised(parts[0]))) {
            most = constant;
        }
        return (int) Math.min(most, Integer.MAX_VALUE);
    }

    private static boolean isRaised(Node integer) {
        return integer.op == Op.MAX && isNatural(integer.operands[1]);
    }

    private static boolean isNatural(Node integer) {
        return integer.isConstant() && integer.immediate >= 0;
    }

    private static Range of(Node node, int depth) {
        Floats value = (Floats) node;
        if (value.isConstant()) {
            boolean isNaN = (value.immediate & Integer.MAX_VALUE) > 0x7f800000;
            return isNaN ? UNKNOWN : new Range(value.value(), value.value(), false);
        } else if (value.promised != null || depth == 0) {
            return value.promised != null ? value.promised : UNKNOWN;
        }
        return switch (node.op) {
            case FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_MIN, FLOAT_MAX ->
                combine(node.op, of(node.operands[0], depth - 1), of(node.operands[1], depth - 1));
            case INT_TO_FLOAT -> ofField(node.operands[0]);
            default -> UNKNOWN;
        };
    }

    private static Range ofField(Node integer) {
        boolean byConstant = integer.operands.length == 2 && integer.operands[1].isConstant();
        int constant = byConstant ? integer.operands[1].immediate : 0;
        if (integer.op == Op.AND && constant > 0) {
            return new Range(0, constant, false);
        }
        return integer.op == Op.SHIFT_RIGHT_UNSIGNED && (constant & 31) != 0
                ? new Range(0, -1 >>> constant, false)
                : UNKNOWN;
    }

    private static Range combine(Op op, Range a, Range b) {
        // These two yield their first operand when either is NaN.
        if (op == Op.FLOAT_MIN) {
            return new Range(Math.min(a.low, b.low), b.maybeNaN ? a.high : Math.min(a.high, b.high), a.maybeNaN);
        } else if (op == Op.FLOAT_MAX) {
            return new Range(b.maybeNaN ? a.low : Math.max(a.low, b.low), Math.max(a.high, b.high), a.maybeNaN);
        } else if (!a.isFinite() || !b.isFinite()) {
            return UNKNOWN;
        }
        boolean maybeNaN = a.maybeNaN || b.maybeNaN;
        return switch (op) {
            case FLOAT_ADD -> new Range(a.low + b.low, a.high + b.high, maybeNaN);
            case FLOAT_SUBTRACT -> new Range(a.low - b.high, a.high - b.low, maybeNaN);
            default ->
                new Range(
                        Math.min(Math.min(a.low * b.low, a.low * b.high), Math.min(a.high * b.low, a.high * b.high)),
                        Math.max(Math.max(a.low * b.low, a.low * b.high), Math.max(a.high * b.low, a.high * b.high)),
                        maybeNaN);
        };
    }

    /** The bounds hold unless the value is NaN. */
    record Range(float low, float high, boolean maybeNaN) {
        boolean isFinite() {
            return low > Float.NEGATIVE_INFINITY && high < Float.POSITIVE_INFINITY;
        }
    }
}
