package dev.softgl.kernel;

/**
 * A kernel, ready for a back end: the shape of each value, and the order in which the groups' copies of the nodes run.
 *
 * <p>Shader code waits on the latency of long chains, so the groups are interleaved; but in stretches, not node by
 * node, since a stretch's temporaries then need registers for one group only.
 */
public final class Schedule {
    private static final int STRETCH = 16;
    private static final int MOST_GROUPS = 8;

    private final String name;
    private final Routine routine;
    private final int groups;
    private final Shapes shapes;
    /** Each is id * MOST_GROUPS + group. */
    private int[] steps;

    private int stepCount;

    Schedule(String name, Routine routine, int groups) {
        this.name = name;
        this.routine = routine;
        this.groups = groups;
        shapes = new Shapes(name, routine);
        order();
    }

    public String name() {
        return name;
    }

    public Routine routine() {
        return routine;
    }

    public int groups() {
        return groups;
    }

    /** Whether the node yields four lanes. For SET, whether the variable has them; for a store, whether an operand does. */
    public boolean isVector(Node node) {
        return shapes.isVector(node.id);
    }

    /** Whether the node runs once for each group. If not, it runs as part of group 0. */
    public boolean isReplicated(Node node) {
        return shapes.isReplicated(node.id);
    }

    /** Whether all lanes of all groups share the node's value. */
    public boolean isOneScalar(Node node) {
        return shapes.isOneScalar(node.id);
    }

    /** Null for a variable that is not used. */
    public Type variableType(int variable) {
        return shapes.variableType(variable);
    }

    /** The number of steps. They hold every node but EACH_GROUP and its END. */
    public int steps() {
        return stepCount;
    }

    public Node node(int step) {
        return routine.node(steps[step] / MOST_GROUPS);
    }

    public int group(int step) {
        return steps[step] % MOST_GROUPS;
    }

    /** Numbers a node's value as a group sees it, below {@code routine().size() * groups()}. */
    public int value(Node node, int group) {
        return node.id * groups + (isReplicated(node) ? group : 0);
    }

    /** Numbers the variable of a GET or SET as a group sees it, below {@code routine().variables() * groups()}. */
    public int variable(Node node, int group) {
        // Each group may read, in its turn, a variable that they all share.
        return node.immediate * groups + (shapes.isVariableReplicated(node.immediate) ? group : 0);
    }

    private void order() {
        steps = new int[routine.size() * groups];
        int start = 0;
        int replicated = 0;
        boolean stores = false;
        int depthInSequence = 0;
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            boolean sequential = depthInSequence > 0;
            depthInSequence += Shapes.deepens(node, sequential);
            if (sequential != depthInSequence > 0) {
                interleave(start, id);
                start = id + 1;
                replicated = 0;
                stores = false;
            } else if (!sequential
                    && (replicated >= STRETCH && !node.staysInStretch
                            || !isReplicated(node) && isBarrier(node, stores))) {
                interleave(start, id);
                start = id;
                replicated = 0;
                stores = false;
            }
            stores |= isReplicated(node) && node.op.kind() == Op.Kind.EFFECT;
            replicated += isReplicated(node) ? 1 : 0;
        }
        interleave(start, routine.size());
    }

    /** Whether all groups must have got this far before the node runs. */
    private static boolean isBarrier(Node node, boolean afterStores) {
        if (node.op == Op.GET || node.op == Op.SET) {
            return false;
        }
        return node.op.kind() == Op.Kind.READ ? afterStores : node.op == Op.ANY || !node.op.isPure();
    }

    private void interleave(int from, int to) {
        for (int group = 0; group < groups; group++) {
            for (int id = from; id < to; id++) {
                if (group == 0 || shapes.isReplicated(id)) {
                    steps[stepCount++] = id * MOST_GROUPS + group;
                }
            }
        }
    }
}
