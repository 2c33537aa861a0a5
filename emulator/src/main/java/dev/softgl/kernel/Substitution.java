package dev.softgl.kernel;

import java.util.function.Function;
import java.util.function.Predicate;

/** Builds a routine again with some of its booleans known, and so without the code that those rule out. */
public final class Substitution {
    private final Outline outline;
    private final Routine routine;
    private final Function<Node, Boolean> known;
    private final Predicate<Node> dropped;
    private final Builder builder = new Builder();
    private final Node[] values;
    private final Variable<?>[] variables;
    private final Label[] labels;

    private Substitution(Outline outline, Function<Node, Boolean> known, Predicate<Node> dropped) {
        this.dropped = dropped;
        this.outline = outline;
        this.routine = outline.routine();
        this.known = known;
        values = new Node[routine.size()];
        variables = new Variable<?>[routine.variables()];
        labels = new Label[routine.labels()];
    }

    /**
     * The routine has no patterns, as a shader's has none.
     *
     * @param known gives null for any other node
     * @param dropped the effects to leave out
     */
    public static Routine apply(Outline outline, Function<Node, Boolean> known, Predicate<Node> dropped) {
        Substitution pass = new Substitution(outline, known, dropped);
        pass.copy(0, pass.routine.size());
        return pass.builder.finish(pass.routine.pool());
    }

    /** Returns false if the code is sure to be left by an exit. */
    private boolean copy(int from, int to) {
        for (int id = from; id < to; id++) {
            Node node = routine.node(id);
            if (node.op == Op.EXIT) {
                labels[node.immediate].exit();
                return false;
            } else if (!node.op.opens()) {
                values[id] = dropped.test(node) ? null : valueOf(node);
            } else if (construct(node)) {
                id = outline.end(id);
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean construct(Node node) {
        int middle = outline.closer(node.id);
        int end = outline.end(node.id);
        if (node.op == Op.LOOP) {
            builder.loop(node.operands[0].immediate, label -> body(node, label));
        } else if (node.op == Op.BLOCK) {
            builder.block(label -> body(node, label));
        } else {
            Bools condition = (Bools) values[node.operands[0].id];
            if (condition.isConstant()) {
                return condition.isTrue() ? copy(node.id + 1, middle) : copy(middle + 1, end);
            }
            builder.when(
                    condition, () -> copy(node.id + 1, middle), middle == end ? null : () -> copy(middle + 1, end));
        }
        return true;
    }

    private void body(Node construct, Label label) {
        labels[construct.immediate] = label;
        copy(construct.id + 1, outline.end(construct.id));
    }

    private Node valueOf(Node node) {
        Boolean truth = node.type() == Type.BOOL ? known.apply(node) : null;
        if (truth != null) {
            return builder.of(truth);
        }
        Node[] operands = new Node[node.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = values[node.operands[i].id];
        }
        return switch (node.op) {
            case CONSTANT -> builder.constant(node.type(), node.immediate);
            case GET ->
                variables[node.immediate] == null
                        ? builder.constant(node.type(), 0)
                        : builder.get(variables[node.immediate]);
            case SET -> {
                if (variables[node.immediate] == null) {
                    variables[node.immediate] = builder.variable(operands[0]);
                } else {
                    builder.set(variables[node.immediate], operands[0]);
                }
                yield null;
            }
            default -> builder.add(node.type(), node.op, node.immediate, operands);
        };
    }
}
