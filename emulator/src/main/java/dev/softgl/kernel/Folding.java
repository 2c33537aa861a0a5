package dev.softgl.kernel;

/** Constant folding, and identities that hold for every value: so no {@code x * 0}, and no {@code x + 0} of floats. */
final class Folding {
    private static final int ONE = 0x3f800000;
    private static final int MINUS_ZERO = Integer.MIN_VALUE;

    private Folding() {}

    /** Returns a simpler node with the same value, or null. It may put the operands in a canonical order. */
    static Node fold(Builder builder, Type type, Op op, int immediate, Node[] operands, boolean identities) {
        if (operands.length == 0) {
            return null;
        }
        Node a = operands[0];
        Node b = operands[operands.length > 1 ? 1 : 0];
        Node c = operands[operands.length - 1];
        if (a.isConstant()) {
            if (op == Op.SELECT || op == Op.MERGE) {
                return a.immediate != 0 ? b : c;
            } else if (op == Op.ANY || op == Op.LANE) {
                return a;
            } else if (op.isArithmetic() && b.isConstant()) {
                return builder.constant(type, Arithmetic.evaluate(op, immediate, a.immediate, b.immediate, 0));
            }
        }
        if (commutes(op) && (a.isConstant() || !b.isConstant() && a.id > b.id)) {
            operands[0] = b;
            operands[1] = a;
            b = a;
            a = operands[0];
        }
        // Inliners rely on the logic of masks to see that code is dead.
        return identities || type == Type.BOOL ? identity(builder, type, op, a, b, c) : null;
    }

    private static boolean commutes(Op op) {
        return switch (op) {
            case FLOAT_ADD, FLOAT_MULTIPLY, FLOAT_EQUAL, FLOAT_NOT_EQUAL, ADD, MULTIPLY, AND, OR, XOR, EQUAL -> true;
            default -> false;
        };
    }

    private static Node identity(Builder builder, Type type, Op op, Node a, Node b, Node c) {
        return switch (op) {
            case FLOAT_ADD -> b.is(MINUS_ZERO) ? a : withoutNegation(builder, a, b);
            case FLOAT_SUBTRACT ->
                b.is(0) ? a : b.op == Op.FLOAT_NEGATE ? builder.floats(Op.FLOAT_ADD, a, b.operands[0]) : null;
            case FLOAT_MULTIPLY ->
                b.is(ONE)
                        ? a
                        : a.op == Op.FLOAT_NEGATE && b.op == Op.FLOAT_NEGATE
                                ? builder.floats(op, a.operands[0], b.operands[0])
                                : null;
            case FLOAT_DIVIDE -> isPowerOfTwo(b) ? ((Floats) a).times(1 / ((Floats) b).value()) : null;
            case UNSIGNED_TO_FLOAT -> isShort(a) ? ((Ints) a).toFloats() : null;
            case FLOAT_NEGATE, NOT -> a.op == op ? a.operands[0] : null;
            case FLOAT_MIN, FLOAT_MAX, MIN, MAX, MIN_UNSIGNED -> a == b ? a : null;
            case ADD ->
                b.is(0)
                        ? a
                        : b.isConstant() && a.op == op && a.operands[1].isConstant()
                                ? ((Ints) a.operands[0]).plus(a.operands[1].immediate + b.immediate)
                                : null;
            case SUBTRACT -> b.isConstant() ? ((Ints) a).plus(-b.immediate) : a == b ? builder.of(0) : null;
            case MULTIPLY ->
                b.is(0)
                        ? b
                        : b.isConstant() && Integer.bitCount(b.immediate) == 1
                                ? ((Ints) a).shiftLeft(Integer.numberOfTrailingZeros(b.immediate))
                                : null;
            case AND -> b.is(0) || a == b ? b : b.is(-1) ? a : opposite(a, b) ? builder.constant(type, 0) : null;
            case OR -> b.is(-1) || a == b ? b : b.is(0) ? a : opposite(a, b) ? builder.constant(type, -1) : null;
            case XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> b.is(0) ? a : null;
            case REINTERPRET -> a.op == op && a.operands[0].type() == type ? a.operands[0] : null;
            case SELECT -> select(builder, type, (Bools) a, b, c);
            case MERGE -> b == c ? b : null;
            default -> null;
        };
    }

    private static Node withoutNegation(Builder builder, Node a, Node b) {
        if (b.op == Op.FLOAT_NEGATE) {
            return builder.floats(Op.FLOAT_SUBTRACT, a, b.operands[0]);
        }
        return a.op == Op.FLOAT_NEGATE ? builder.floats(Op.FLOAT_SUBTRACT, b, a.operands[0]) : null;
    }

    private static Node select(Builder builder, Type type, Bools condition, Node whenTrue, Node whenFalse) {
        if (whenTrue == whenFalse) {
            return whenTrue;
        } else if (condition.op == Op.NOT) {
            return ((Bools) condition.operands[0]).select(whenFalse, whenTrue);
        } else if (whenTrue.op == Op.SELECT && whenTrue.operands[0] == condition) {
            return condition.select(whenTrue.operands[1], whenFalse);
        } else if (whenFalse.op == Op.SELECT && whenFalse.operands[0] == condition) {
            return condition.select(whenTrue, whenFalse.operands[2]);
        } else if (type == Type.BOOL && whenTrue.isConstant()) {
            return whenTrue.is(0) ? condition.not().and((Bools) whenFalse) : condition.or((Bools) whenFalse);
        } else if (type == Type.BOOL && whenFalse.isConstant()) {
            return whenFalse.is(0)
                    ? condition.and((Bools) whenTrue)
                    : condition.not().or((Bools) whenTrue);
        } else if (whenFalse.is(0) || whenTrue.is(0)) {
            // One instruction in place of three.
            Ints mask = (whenFalse.is(0) ? condition : condition.not()).mask();
            Node kept = whenFalse.is(0) ? whenTrue : whenFalse;
            return kept instanceof Floats floats ? floats.bits().and(mask).asFloats() : mask.and((Ints) kept);
        }
        return null;
    }

    /** Whether an integer's sign bit is known to be clear. */
    private static boolean isShort(Node value) {
        boolean byConstant = value.operands.length == 2 && value.operands[1].isConstant();
        int constant = byConstant ? value.operands[1].immediate : 0;
        return value.op == Op.AND && constant > 0 || value.op == Op.SHIFT_RIGHT_UNSIGNED && (constant & 31) != 0;
    }

    private static boolean opposite(Node a, Node b) {
        return a.op == Op.NOT && a.operands[0] == b || b.op == Op.NOT && b.operands[0] == a;
    }

    /** Whether it is a constant whose reciprocal is exact. */
    private static boolean isPowerOfTwo(Node node) {
        int exponent = node.immediate >>> 23 & 0xff;
        return node.isConstant() && (node.immediate & 0x7fffff) == 0 && exponent > 1 && exponent < 253;
    }
}
