package dev.softgl.kernel;

import java.util.Arrays;
import java.util.List;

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

    private DeadCode(List<Node> all, int variables, int labels) {
        nodes = all.toArray(new Node[0]);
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
    static Node[] remove(List<Node> all, int variables, int labels) {
        DeadCode pass = new DeadCode(all, variables, labels);
        pass.link();
        pass.propagate();
        return pass.compact();
    }

    private void link() {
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
            if (node.op == Op.LOOP || node.op.kind() == Op.Kind.EFFECT) {
                mark(i);
            }
        }
    }

    private void propagate() {
        while (pendingCount > 0) {
            Node node = nodes[pending[--pendingCount]];
            mark(parent[node.id]);
            for (Node operand : node.operands) {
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
