package dev.softgl.kernel;

import java.util.Arrays;
import java.util.BitSet;

/** What an {@link Inliner} needs to know ahead about a routine: its constructs, their costs and what they assign. */
public final class Outline {
    /** A loop of unknown length costs enough to be worth a branch around it. */
    private static final int LOOP_COST = 64;

    private final Routine routine;
    /** For IF, its ELSE or END; for ELSE and the other constructs, the END. */
    private final int[] closers;

    private final int[] costsBefore;
    private final int[] firstAccess;
    private final int[] lastAccess;
    private final int[] exits;
    /** The construct that has each label. */
    private final int[] labelled;

    private final boolean[] varying;
    private final int[][] assigned;
    private final int[] seenIn;

    /** What the intrinsics of a routine are like. Both answers only steer choices between equivalent code. */
    public interface Traits {
        /** Roughly, its instructions. */
        int cost(Node intrinsic);

        /** Whether it differs between lanes even if its operands do not. */
        boolean varies(Node intrinsic);
    }

    public Outline(Routine routine, Traits traits) {
        this.routine = routine;
        closers = new int[routine.size()];
        costsBefore = new int[routine.size() + 1];
        firstAccess = new int[routine.variables()];
        lastAccess = new int[routine.variables()];
        seenIn = new int[routine.variables()];
        exits = new int[routine.labels()];
        labelled = new int[routine.labels()];
        varying = new boolean[routine.size()];
        assigned = new int[routine.size()][];
        findVarying(traits);
        int[] open = new int[routine.size()];
        int depth = 0;
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            costsBefore[id + 1] = costsBefore[id] + costOf(node, traits);
            if (node.op == Op.ELSE || node.op == Op.END) {
                closers[open[--depth]] = id;
            }
            if (node.op == Op.BLOCK || node.op == Op.LOOP) {
                labelled[node.immediate] = id;
            }
            if (node.op.opens() || node.op == Op.ELSE) {
                open[depth++] = id;
            } else if (node.op == Op.GET || node.op == Op.SET) {
                firstAccess[node.immediate] = lastAccess[node.immediate] == 0 ? id : firstAccess[node.immediate];
                lastAccess[node.immediate] = id;
            } else if (node.op == Op.EXIT) {
                exits[node.immediate]++;
            }
        }
    }

    public Routine routine() {
        return routine;
    }

    /** Roughly, the instructions from one node to before another. */
    int cost(int from, int to) {
        return costsBefore[to] - costsBefore[from];
    }

    int closer(int id) {
        return closers[id];
    }

    /** The END of a construct. */
    public int end(int construct) {
        int closer = closers[construct];
        return routine.node(closer).op == Op.ELSE ? closers[closer] : closer;
    }

    /** Whether no construct starts from one node to before another. */
    boolean isStraight(int from, int to) {
        int id = from;
        while (id < to && !routine.node(id).op.opens()) {
            id++;
        }
        return id == to;
    }

    /** Whether it picks among variables by an integer, as for a short array. Unrolling folds that away. */
    boolean choosesByIndex(int from, int to) {
        int id = from;
        while (id < to && !(routine.node(id).op == Op.SELECT && isIndexTest(routine.node(id).operands[0]))) {
            id++;
        }
        return id < to;
    }

    private boolean isIndexTest(Node condition) {
        return condition.op == Op.EQUAL && seemsUniform(condition);
    }

    /** Whether a loop has no bound, and lanes seem to leave it at different times. */
    boolean isRagged(Node loop) {
        boolean ragged = false;
        for (int id = loop.id + 1; loop.operands[0].immediate < 0 && id < end(loop.id); id++) {
            Node node = routine.node(id);
            Node before = routine.node(id - 1);
            ragged |= node.op == Op.EXIT
                    && node.immediate == loop.immediate
                    && before.op == Op.IF
                    && !seemsUniform(before.operands[0]);
        }
        return ragged;
    }

    int labelled(int label) {
        return labelled[label];
    }

    int exits(int label) {
        return exits[label];
    }

    /** A guess, which ignores control dependence. */
    boolean seemsUniform(Node node) {
        return !varying[node.id];
    }

    /** The variables that a construct sets and that outlive it. */
    int[] assigned(int construct) {
        if (assigned[construct] == null) {
            int end = end(construct);
            int[] found = new int[Math.min(end - construct, seenIn.length)];
            int count = 0;
            for (int id = construct; id < end; id++) {
                int variable = routine.node(id).immediate;
                if (routine.node(id).op == Op.SET
                        && seenIn[variable] != construct + 1
                        && (firstAccess[variable] < construct || lastAccess[variable] > end)) {
                    seenIn[variable] = construct + 1;
                    found[count++] = variable;
                }
            }
            assigned[construct] = Arrays.copyOf(found, count);
        }
        return assigned[construct];
    }

    /** Whether a variable is used after a construct. */
    boolean outlives(int variable, int construct) {
        return lastAccess[variable] > end(construct);
    }

    /** For each of a loop's {@link #assigned} variables, whether it is set only on the way out, so that all rounds start alike. */
    boolean[] setOnlyToLeave(int loop) {
        int[] variables = assigned(loop);
        BitSet changing = new BitSet();
        for (int id = loop + 1; id < end(loop); id++) {
            Node node = routine.node(id);
            if ((node.op == Op.IF || node.op == Op.ELSE) && alwaysLeaves(id, loop)) {
                id = closers[id] - 1;
            } else if (node.op == Op.SET) {
                changing.set(node.immediate);
            }
        }
        boolean[] steady = new boolean[variables.length];
        for (int i = 0; i < steady.length; i++) {
            steady[i] = !changing.get(variables[i]);
        }
        return steady;
    }

    /** Whether every way out of an arm leaves the loop around it too. */
    private boolean alwaysLeaves(int arm, int loop) {
        boolean leaves = routine.node(closers[arm] - 1).op == Op.EXIT;
        for (int id = arm; leaves && id < closers[arm]; id++) {
            Node node = routine.node(id);
            leaves = node.op != Op.EXIT || labelled[node.immediate] <= loop || labelled[node.immediate] > arm;
        }
        return leaves;
    }

    private int costOf(Node node, Traits traits) {
        return switch (node.op) {
            case CONSTANT, GET, SET, END, ELSE, BLOCK, REINTERPRET -> 0;
            case LOOP -> LOOP_COST;
            case PURE_INTRINSIC, READ_INTRINSIC, EFFECT_INTRINSIC -> traits.cost(node);
            default -> !varying[node.id] ? 0 : node.op == Op.FLOAT_DIVIDE || node.op == Op.SQRT ? 4 : 1;
        };
    }

    private void findVarying(Traits traits) {
        boolean[] variables = new boolean[routine.variables()];
        boolean[] read = new boolean[routine.variables()];
        boolean wasMisread = true;
        // Three rounds see through the loops of real shaders.
        for (int round = 0; round < 3 && wasMisread; round++) {
            wasMisread = false;
            for (int id = 0; id < varying.length; id++) {
                Node node = routine.node(id);
                boolean varies =
                        node.op == Op.GET ? variables[node.immediate] : node.op.isIntrinsic() && traits.varies(node);
                for (Node operand : node.operands) {
                    varies |= varying[operand.id];
                }
                varying[id] = varies;
                if (node.op == Op.GET) {
                    read[node.immediate] = true;
                } else if (node.op == Op.SET && varies && !variables[node.immediate]) {
                    variables[node.immediate] = true;
                    wasMisread |= read[node.immediate];
                }
            }
        }
    }
}
