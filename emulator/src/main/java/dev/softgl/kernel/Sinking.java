package dev.softgl.kernel;

import java.util.Arrays;

/**
 * Moves each value down to where it is needed, if that is behind a branch or an exit and so may be skipped. Nothing
 * moves into a loop, and no load past an effect.
 *
 * <p>Control nodes cut a routine into straight <em>runs</em>. They form a tree, in which a run's parent is the last one
 * whose values it can use.
 */
final class Sinking {
    private final Routine routine;
    /** For each node, its run: at first the one that it is in, and then the one that it goes to. */
    private final int[] runs;
    /** For each node, the effects before it. */
    private final int[] effects;

    private final int[] starts;
    private final int[] parents;
    /** For each run, the highest one above it that runs exactly as often. */
    private final int[] peers;
    /** For each run, the first run of the innermost loop around it, or 0. */
    private final int[] loops;

    private int runCount = 1;

    private Sinking(Routine routine) {
        this.routine = routine;
        int most = 1;
        for (int id = 0; id < routine.size(); id++) {
            most += cuts(routine.node(id)) ? 1 : 0;
        }
        runs = new int[routine.size()];
        effects = new int[routine.size() + 1];
        starts = new int[most];
        parents = new int[most];
        peers = new int[most];
        loops = new int[most];
    }

    static void apply(Routine routine) {
        Sinking pass = new Sinking(routine);
        pass.findRuns();
        pass.sink();
        pass.reorder();
    }

    private static boolean cuts(Node node) {
        return node.op.opens() || node.op == Op.ELSE || node.op == Op.END;
    }

    private void findRuns() {
        // For each open construct: the run before it, and the outermost depth that an exit inside it goes to.
        int[] before = new int[starts.length];
        int[] reach = new int[starts.length];
        int[] labelDepths = new int[routine.labels()];
        int depth = 0;
        for (int id = 0; id < runs.length; id++) {
            Node node = routine.node(id);
            runs[id] = runCount - 1;
            effects[id + 1] = effects[id] + (node.op.kind() == Op.Kind.EFFECT ? 1 : 0);
            if (node.op.opens()) {
                before[++depth] = runs[id];
                reach[depth] = depth;
                if (node.op == Op.BLOCK || node.op == Op.LOOP) {
                    labelDepths[node.immediate] = depth;
                }
                // One group at a time would not hide latency, so such a stretch counts as a loop.
                addRun(id, runs[id], node.op != Op.BLOCK, node.op == Op.LOOP || node.op == Op.EACH_GROUP);
            } else if (node.op == Op.ELSE) {
                addRun(id, before[depth], true, false);
            } else if (node.op == Op.END) {
                addRun(id, before[depth], reach[depth] < depth, false);
                depth--;
                reach[depth] = Math.min(reach[depth], reach[depth + 1]);
            } else if (node.op == Op.EXIT) {
                reach[depth] = Math.min(reach[depth], labelDepths[node.immediate]);
            }
        }
    }

    private void addRun(int cut, int parent, boolean conditional, boolean repeats) {
        int run = runCount++;
        starts[run] = cut + 1;
        parents[run] = parent;
        peers[run] = conditional ? run : peers[parent];
        loops[run] = repeats ? run : loops[parent];
    }

    /** Goes backwards, so that a node's users have found their places. */
    private void sink() {
        int[] needed = new int[runs.length];
        Arrays.fill(needed, -1);
        for (int id = runs.length - 1; id >= 0; id--) {
            Node node = routine.node(id);
            boolean loads = node.op.kind() == Op.Kind.READ && node.op != Op.GET;
            if (node.op.isPure() || loads) {
                int target = peers[outsideLoops(needed[id], runs[id])];
                if (target > runs[id] && (!loads || effects[starts[target]] == effects[id])) {
                    runs[id] = target;
                }
            }
            for (Node operand : node.operands) {
                if (!operand.isConstant()) {
                    int others = needed[operand.id];
                    needed[operand.id] = others < 0 ? runs[id] : commonAncestor(others, runs[id]);
                }
            }
        }
    }

    /** The run, or the last one above it that is in no more loops than {@code home}. */
    private int outsideLoops(int run, int home) {
        int outer = Math.max(run, home);
        while (loops[outer] != loops[home]) {
            outer = parents[loops[outer]];
        }
        return outer;
    }

    private int commonAncestor(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (a > b) {
                a = parents[a];
            } else {
                b = parents[b];
            }
        }
        return a;
    }

    /** A stable sort by run. */
    private void reorder() {
        int[] next = new int[runCount + 1];
        for (int run : runs) {
            next[run + 1]++;
        }
        for (int run = 0; run < runCount; run++) {
            next[run + 1] += next[run];
        }
        int[] order = new int[runs.length];
        for (int id = 0; id < runs.length; id++) {
            order[next[runs[id]]++] = id;
        }
        routine.reorder(order);
    }
}
