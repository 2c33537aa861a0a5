package dev.softgl.glsl.lower;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;

/** Lowers the operators that evaluate all their operands (section 5.9). */
final class Operations {
    private Operations() {}

    static Node[] unary(Operator operator, Node[] operand) {
        Node[] result = new Node[operand.length];
        for (int i = 0; i < result.length; i++) {
            Node value = operand[i];
            result[i] = switch (operator) {
                case NEGATE -> value instanceof Floats number ? number.negate() : ((Ints) value).negate();
                case NOT -> ((Bools) value).not();
                case BIT_NOT -> ((Ints) value).not();
                default -> value;
            };
        }
        return result;
    }

    static Node[] binary(Operator operator, Expression left, Node[] a, Expression right, Node[] b) {
        ShaderType type = left.type();
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            Bools same = equal(a[0], b[0]);
            for (int i = 1; i < a.length; i++) {
                same = same.and(equal(a[i], b[i]));
            }
            return new Node[] {operator == Operator.EQUAL ? same : same.not()};
        }
        if (operator == Operator.MULTIPLY && a.length > 1 && b.length > 1) {
            if (type.isMatrix() || right.type().isMatrix()) {
                return Matrices.product(
                        Scalars.floats(a),
                        Scalars.floats(b),
                        right.type().basic().rows());
            }
        }
        // One division in place of three or more. Pairs, which are often coordinates to be floored, stay exact.
        boolean byReciprocal = operator == Operator.DIVIDE
                && a.length > 2
                && right.type().is(ShaderType.FLOAT)
                && !(left.constant() && right.constant());
        Floats reciprocal = byReciprocal ? ((Floats) b[0]).reciprocal() : null;
        Node[] result = new Node[Math.max(a.length, b.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = byReciprocal
                    ? ((Floats) a[i]).times(reciprocal)
                    : scalar(operator, type.basic().base(), Scalars.at(a, i), Scalars.at(b, i));
        }
        return result;
    }

    static Node scalar(Operator operator, BaseType base, Node a, Node b) {
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            return operator == Operator.EQUAL ? equal(a, b) : equal(a, b).not();
        }
        return switch (base) {
            case FLOAT -> ofFloats(operator, (Floats) a, (Floats) b);
            case BOOL -> ((Bools) a).xor((Bools) b);
            default -> ofIntegers(operator, base == BaseType.UINT, (Ints) a, (Ints) b);
        };
    }

    private static Bools equal(Node a, Node b) {
        if (a instanceof Floats number) {
            return number.equalTo((Floats) b);
        }
        return a instanceof Ints integer
                ? integer.equalTo((Ints) b)
                : ((Bools) a).xor((Bools) b).not();
    }

    private static Node ofFloats(Operator operator, Floats a, Floats b) {
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case LESS -> a.lessThan(b);
            case GREATER -> a.greaterThan(b);
            case LESS_EQUAL -> a.atMost(b);
            default -> a.atLeast(b);
        };
    }

    private static Node ofIntegers(Operator operator, boolean unsigned, Ints a, Ints b) {
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> unsigned ? a.dividedByUnsigned(b) : a.dividedBy(b);
            case REMAINDER -> unsigned ? a.remainderUnsigned(b) : a.remainder(b);
            case SHIFT_LEFT -> a.shiftLeft(b);
            case SHIFT_RIGHT -> unsigned ? a.shiftRightUnsigned(b) : a.shiftRight(b);
            case BIT_AND -> a.and(b);
            case BIT_OR -> a.or(b);
            case BIT_XOR -> a.xor(b);
            case LESS -> less(unsigned, a, b);
            case GREATER -> less(unsigned, b, a);
            case LESS_EQUAL -> less(unsigned, b, a).not();
            default -> less(unsigned, a, b).not();
        };
    }

    private static Bools less(boolean unsigned, Ints a, Ints b) {
        return unsigned ? a.lessThanUnsigned(b) : a.lessThan(b);
    }
}
