package dev.softgl.kernel;

import java.util.Arrays;
import java.util.function.Predicate;

/** Keeps effects and loops, and what they need: operands, the sets of a variable that is read, enclosing constructs. */
final class DeadCode {
    private final Node[] nodes;
    private final boolean[] live;
    private final int[] pending;
    /** The construct around each node, or -1. */
    private final int[] parent;
    /** Chains the sets of each variable and the exits of each label. */
    private final int[] next;

    private final int[] firstSet;
    private final int[] firstExit;
    private int pendingCount;

    private DeadCode(Node[] nodes, int variables, int labels) {
        this.nodes = nodes;
        live = new boolean[nodes.length];
        pending = new int[nodes.length];
        parent = new int[nodes.length];
        next = new int[nodes.length];
        firstSet = new int[variables];
        firstExit = new int[labels];
        Arrays.fill(firstSet, -1);
        Arrays.fill(firstExit, -1);
    }

    /** Returns the live nodes, numbered by their new positions. */
    static Node[] remove(Node[] all, int variables, int labels) {
        DeadCode pass = new DeadCode(all, variables, labels);
        pass.link(node -> node.op == Op.LOOP || node.op.kind() == Op.Kind.EFFECT);
        pass.propagate(node -> false);
        return pass.compact();
    }

    /** For each node but ELSE and END, whether a wanted one needs it. The given ones need no operands. */
    static boolean[] needed(Routine routine, Predicate<Node> wanted, Predicate<Node> given) {
        DeadCode pass = new DeadCode(routine.nodes, routine.variables(), routine.labels());
        pass.link(wanted);
        pass.propagate(given);
        return pass.live;
    }

    private void link(Predicate<Node> isRoot) {
        int construct = -1;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            node.id = i;
            parent[i] = construct;
            if (node.op.opens()) {
                construct = i;
            } else if (node.op == Op.END) {
                construct = parent[construct];
            } else if (node.op == Op.SET || node.op == Op.EXIT) {
                int[] first = node.op == Op.SET ? firstSet : firstExit;
                next[i] = first[node.immediate];
                first[node.immediate] = i;
            }
            if (isRoot.test(node)) {
                mark(i);
            }
        }
    }

    private void propagate(Predicate<Node> given) {
        while (pendingCount > 0) {
            Node node = nodes[pending[--pendingCount]];
            mark(parent[node.id]);
            for (Node operand : given.test(node) ? Node.NO_OPERANDS : node.operands) {
                mark(operand.id);
            }
            if (node.op == Op.GET || node.op == Op.BLOCK || node.op == Op.LOOP) {
                int[] first = node.op == Op.GET ? firstSet : firstExit;
                for (int i = first[node.immediate]; i >= 0; i = next[i]) {
                    mark(i);
                }
                first[node.immediate] = -1;
            }
        }
    }

    private void mark(int index) {
        if (index >= 0 && !live[index]) {
            live[index] = true;
            pending[pendingCount++] = index;
        }
    }

    private Node[] compact() {
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            if (live[node.op == Op.END || node.op == Op.ELSE ? parent[i] : i]) {
                node.id = count;
                node.builder = null;
                nodes[count++] = node;
            }
        }
        return Arrays.copyOf(nodes, count);
    }
}
