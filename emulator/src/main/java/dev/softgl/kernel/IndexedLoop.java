package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A loop whose counter picks among the variables of short arrays. As a loop, each round selects among all of an array's
 * elements at every access; unrolled, it selects nothing. So it is worth unrolling where another loop would not be.
 */
final class IndexedLoop {
    /** No array in variables has more elements. */
    static final int MOST_ROUNDS = 64;

    private static final int UNROLLED_COST = 2400;
    /** Selections must be at least one part in so many of a round. */
    private static final int PARTS = 5;

    private static final int DEEPEST_TEST = 6;

    private final Outline outline;
    private final Node loop;
    private final BitSet followingNodes = new BitSet();
    private final BitSet followingVariables = new BitSet();
    /** The conditions of the selections that follow the counter. */
    private final List<Node> choices = new ArrayList<>();

    /** The condition on the counter that ends it, or null. */
    private Node test;

    private IndexedLoop(Slice slice, Node loop) {
        this.outline = slice.outline;
        this.loop = loop;
        followVariablesOf(loop.id);
        // The second time, it sees into the loops inside.
        spread();
        spread();
        for (int id = loop.id + 1; id < outline.end(loop.id); id++) {
            Node node = outline.routine().node(id);
            // A selection between values that all lanes share costs next to nothing.
            if (node.op == Op.SELECT
                    && slice.has(node)
                    && followingNodes.get(node.operands[0].id)
                    && !outline.seemsUniform(node)) {
                choices.add(node.operands[0]);
            }
        }
    }

    /** Null unless the loop is of that kind, and short enough. */
    static IndexedLoop of(Slice slice, Node loop) {
        int end = slice.outline.end(loop.id);
        if (!slice.outline.choosesByIndex(loop.id, end)) {
            return null;
        }
        IndexedLoop found = new IndexedLoop(slice, loop);
        int cost = slice.outline.cost(loop.id + 1, end);
        long rounds = loop.operands[0].immediate < 0 ? Slice.USUAL_ITERATIONS : loop.operands[0].immediate;
        int saved = found.choices.size();
        return found.test != null
                        && rounds <= MOST_ROUNDS
                        && PARTS * saved > cost
                        && rounds * (cost - saved) <= UNROLLED_COST
                ? found
                : null;
    }

    /** Whether the next round's test will be a constant, given what an inliner has made of the nodes and variables. */
    boolean hasKnownTest(Node[] values, Node[] variables) {
        return isKnown(test, values, variables, DEEPEST_TEST);
    }

    /** Whether most selections of the round just inlined have gone. They stay if an index depends on more. */
    boolean hasPaid(Node[] values) {
        int left = 0;
        for (Node choice : choices) {
            left += values[choice.id] == null || values[choice.id].isConstant() ? 0 : 1;
        }
        return 2 * left < choices.size();
    }

    /** Marks what follows the counter. So do the variables of a loop inside, if its test does. */
    private void spread() {
        for (int id = loop.id + 1; id < outline.end(loop.id); id++) {
            Node node = outline.routine().node(id);
            boolean follows = node.op == Op.GET && followingVariables.get(node.immediate);
            for (Node operand : node.operands) {
                follows |= followingNodes.get(operand.id);
            }
            if (follows && outline.seemsUniform(node)) {
                followingNodes.set(id);
                int left = node.op == Op.IF ? leftBy(outline.routine().node(id + 1)) : -1;
                if (node.op == Op.SET) {
                    followingVariables.set(node.immediate);
                } else if (left == loop.id && test == null && node.operands[0].op != Op.GET) {
                    test = node.operands[0];
                } else if (left > loop.id && outline.routine().node(left).op == Op.LOOP) {
                    followVariablesOf(left);
                }
            }
        }
    }

    private int leftBy(Node node) {
        return node.op == Op.EXIT ? outline.labelled(node.immediate) : -1;
    }

    private void followVariablesOf(int construct) {
        for (int variable : outline.assigned(construct)) {
            followingVariables.set(variable);
        }
    }

    private boolean isKnown(Node node, Node[] values, Node[] variables, int depth) {
        if (node.id < loop.id || node.op == Op.GET) {
            Node value = node.id < loop.id ? values[node.id] : variables[node.immediate];
            return value != null && value.isConstant();
        }
        boolean known = node.op.isArithmetic() && depth > 0;
        for (Node operand : node.operands) {
            known = known && isKnown(operand, values, variables, depth - 1);
        }
        return known;
    }
}
