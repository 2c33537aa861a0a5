package dev.softgl.kernel;

import java.util.function.Predicate;

/** Which nodes of a routine may depend on some of its intrinsics, through operands, variables or control flow. */
public final class Dependence {
    private final Outline outline;
    private final Predicate<Node> source;
    private final boolean[] nodes;
    private final boolean[] steered;
    private final boolean[] variables;
    /** For each loop, whether the sources decide when it ends. */
    private final boolean[] labels;

    private boolean grew = true;

    public Dependence(Outline outline, Predicate<Node> source) {
        this.outline = outline;
        this.source = source;
        nodes = new boolean[outline.routine().size()];
        steered = new boolean[nodes.length];
        variables = new boolean[outline.routine().variables()];
        labels = new boolean[outline.routine().labels()];
        while (grew) {
            grew = false;
            spread();
        }
    }

    public boolean includes(Node node) {
        return nodes[node.id];
    }

    /** Whether the sources decide if the node is reached. */
    public boolean steers(Node node) {
        return steered[node.id];
    }

    /** Roughly, the instructions that depend on the sources. */
    public int size() {
        int size = 0;
        for (int id = 0; id < nodes.length; id++) {
            size += nodes[id] ? outline.cost(id, id + 1) : 0;
        }
        return size;
    }

    private void spread() {
        // Before this node, the sources decide what is reached.
        int steeredUntil = 0;
        for (int id = 0; id < nodes.length; id++) {
            Node node = outline.routine().node(id);
            steered[id] = id < steeredUntil;
            nodes[id] = node.op == Op.GET ? variables[node.immediate] : node.op.isIntrinsic() && source.test(node);
            for (Node operand : node.operands) {
                nodes[id] |= nodes[operand.id];
            }
            if (node.op == Op.IF && nodes[id] || node.op == Op.LOOP && labels[node.immediate]) {
                steeredUntil = Math.max(steeredUntil, outline.end(id));
            } else if (node.op == Op.SET && (nodes[id] || id < steeredUntil)) {
                mark(variables, node.immediate);
            } else if (node.op == Op.EXIT && id < steeredUntil) {
                steeredUntil = Math.max(steeredUntil, outline.end(outline.labelled(node.immediate)));
                markLoopsLeftBy(node);
            }
        }
    }

    private void markLoopsLeftBy(Node exit) {
        for (int id = outline.labelled(exit.immediate); id < exit.id; id++) {
            Node node = outline.routine().node(id);
            if (node.op == Op.LOOP && outline.end(id) > exit.id) {
                mark(labels, node.immediate);
            }
        }
    }

    private void mark(boolean[] set, int index) {
        grew |= !set[index];
        set[index] = true;
    }
}
