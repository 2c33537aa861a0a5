package dev.softgl.glsl.lower;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.kernel.Node;

/** Finds how often a loop of the form {@code for (i = a; i < b; i += c)} runs at most, which lets it be unrolled. */
final class TripCount {
    private static final int UNKNOWN = -1;
    private static final int LONGEST = 1024;

    private TripCount() {}

    /** To be called after the loop's start has been lowered. */
    static int of(Statement.Loop loop, Usage body, Usage whole, Lowering lowering) {
        Expression condition = loop.condition();
        Expression step = loop.step();
        if (condition == null
                || step == null
                || !(condition.form() instanceof Form.Binary test)
                || !test.operator().isComparison()) {
            return UNKNOWN;
        }
        ShaderVariable index = condition.operand(0).variable();
        Operator direction = step.form() instanceof Form.Step unit
                ? unit.operator()
                : step.form() instanceof Form.Assignment assignment ? assignment.operator() : null;
        if (index == null
                || !index.type.isScalar()
                || body.writes(index)
                || direction != Operator.ADD && direction != Operator.SUBTRACT
                || step.operand(0).variable() != index) {
            return UNKNOWN;
        }
        BaseType base = index.type.basic().base();
        double start = number(lowering.place(index).read()[0], base);
        double bound = invariant(condition.operand(1), whole, lowering, base);
        double change = step.form() instanceof Form.Step ? 1 : invariant(step.operand(1), whole, lowering, base);
        if (Double.isNaN(start + bound + change)) {
            return UNKNOWN;
        }
        int count = count(start, test.operator(), bound, direction == Operator.ADD ? change : -change, base);
        lowering.spend(count < 0 ? LONGEST / 16 : count / 16);
        return count;
    }

    private static int count(double start, Operator test, double bound, double change, BaseType base) {
        double index = start;
        for (int count = 0; count <= LONGEST; count++) {
            if (!holds(index, test, bound)) {
                return count;
            }
            index = switch (base) {
                case FLOAT -> (float) index + (float) change;
                case INT -> (int) (long) (index + change);
                default -> (long) (index + change) & 0xffffffffL;
            };
        }
        return UNKNOWN;
    }

    private static boolean holds(double index, Operator test, double bound) {
        return switch (test) {
            case LESS -> index < bound;
            case LESS_EQUAL -> index <= bound;
            case GREATER -> index > bound;
            case GREATER_EQUAL -> index >= bound;
            case EQUAL -> index == bound;
            default -> index != bound;
        };
    }

    /** NaN unless the expression has one known value throughout the loop. */
    private static double invariant(Expression expression, Usage loop, Lowering lowering, BaseType base) {
        return isInvariant(expression, loop) ? number(lowering.expressions.value(expression)[0], base) : Double.NaN;
    }

    private static boolean isInvariant(Expression expression, Usage loop) {
        boolean invariant =
                !expression.effects() && (expression.variable() == null || !loop.writes(expression.variable()));
        for (Expression operand : expression.operands()) {
            invariant = invariant && isInvariant(operand, loop);
        }
        return invariant;
    }

    private static double number(Node value, BaseType base) {
        if (!value.isConstant()) {
            return Double.NaN;
        }
        return switch (base) {
            case FLOAT -> (double) Float.intBitsToFloat(value.immediate());
            case INT -> (double) value.immediate();
            default -> (double) (value.immediate() & 0xffffffffL);
        };
    }
}
