package dev.softgl.glsl.probe;

import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;

/**
 * The arguments for which sections 5.9 and 8 leave a result undefined, less those on which GPUs agree. A logarithm of 0
 * is minus infinity everywhere, and counts only if that reaches an output; {@code smoothstep} works with reversed edges.
 */
final class Domains {
    private Domains() {}

    /** Hears of each way in which one component of a result may be undefined. */
    interface Faults {
        void add(Bools condition, String kind, String message);
    }

    /** An argument that the function lacks is its last. */
    static void ofBuiltin(Builtin builtin, Node[] arguments, boolean unsigned, Faults faults) {
        String name = builtin.glslName() + "()";
        Node first = arguments[0];
        Node last = arguments[arguments.length - 1];
        switch (builtin) {
            case SQRT, INVERSE_SQRT, LOG, LOG2 ->
                domain(faults, ((Floats) first).lessThan(0), name + " of a negative number");
            case ASIN, ACOS, ATANH ->
                domain(faults, ((Floats) first).abs().greaterThan(1), name + " of a number outside [-1, 1]");
            case ACOSH -> domain(faults, ((Floats) first).lessThan(1), name + " of a number below 1");
            case POW -> {
                domain(faults, ((Floats) first).lessThan(0), name + " of a negative number");
                domain(
                        faults,
                        ((Floats) first).equalTo(0).and(((Floats) last).atMost(0)),
                        name + " of zero, to a power that is not above zero");
            }
            case ATAN -> {
                if (arguments.length == 2) {
                    domain(
                            faults,
                            ((Floats) first).equalTo(0).and(((Floats) last).equalTo(0)),
                            name + " of zero and zero");
                }
            }
            case CLAMP -> {
                Bools reversed = last instanceof Floats high
                        ? high.lessThan((Floats) arguments[1])
                        : unsigned
                                ? ((Ints) last).lessThanUnsigned((Ints) arguments[1])
                                : ((Ints) last).lessThan((Ints) arguments[1]);
                domain(faults, reversed, name + " with a minimum above its maximum");
            }
            default -> {}
        }
    }

    static void ofIntegers(Operator operator, Ints left, Ints right, boolean unsigned, Faults faults) {
        if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
            faults.add(right.equalTo(0), "division-by-zero", "an integer division by zero is undefined");
        }
        if (operator == Operator.REMAINDER && !unsigned) {
            domain(faults, left.or(right).lessThan(0), "% of a negative number");
        } else if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
            domain(faults, right.and(-32).notEqualTo(0), "a shift by a count outside [0, 31]");
        }
    }

    /** Whether SoftGL's version yields a number for a NaN, where a GPU's would hand the NaN on. */
    static boolean swallowsNaN(Builtin builtin) {
        return switch (builtin) {
            case POW, EXP, EXP2, LOG, LOG2 -> true;
            default -> false;
        };
    }

    private static void domain(Faults faults, Bools condition, String what) {
        faults.add(condition, "domain", what + " is undefined");
    }
}
