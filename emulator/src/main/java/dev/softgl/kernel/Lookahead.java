package dev.softgl.kernel;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Moves what an inner loop computes from its counter alone, once for all groups, into a loop that fills a table before the
 * outer one. Left in place it is repeated for each outer round, as one long chain for which all the groups wait.
 */
public final class Lookahead {
    public static final int MOST_ROUNDS = 64;
    private static final int MOST_VALUES = 64;
    public static final int TABLE_BYTES = MOST_ROUNDS * MOST_VALUES * 16;

    /** With fewer nodes to move, it does not pay. */
    private static final int FEWEST_NODES = 12;

    private final Routine routine;
    private final Shapes shapes;
    private final Node round;
    private final boolean[] ahead;

    /** For each node that goes through the table, 1 more than its place in a row. */
    private final int[] places;

    private final NodeList out;
    private final Node[] copies;
    private int values;
    /** The start of the outer loop. */
    private int outer;
    /** The end of the inner loop. */
    private int end;

    // In the loop that is being written.
    private Node counter;
    private Node row;

    private Lookahead(Routine routine, Shapes shapes, Node round) {
        this.routine = routine;
        this.shapes = shapes;
        this.round = round;
        ahead = new boolean[routine.size()];
        places = new int[routine.size()];
        copies = new Node[routine.size()];
        out = new NodeList(routine);
    }

    /** Replaces the routine's loop that starts with {@link Op#ROUND}, if it has one. */
    static Routine apply(String name, Routine routine) {
        for (Node node : routine.nodes) {
            if (node.op == Op.ROUND) {
                return new Lookahead(routine, new Shapes(name, routine), node).rewrite();
            }
        }
        return routine;
    }

    private Routine rewrite() {
        outer = round.id - 2;
        while (routine.node(outer).op != Op.LOOP) {
            outer--;
        }
        keep(0, outer);
        if (choose() >= FEWEST_NODES && values <= MOST_VALUES) {
            writeLoop(out.label(), id -> ahead[id]);
        } else {
            Arrays.fill(ahead, false);
        }
        keep(outer, round.id - 1);
        writeLoop(routine.node(round.id - 1).immediate, id -> !ahead[id]);
        keep(end + 1, routine.size());
        return out.finish();
    }

    private void keep(int from, int to) {
        for (int id = from; id < to; id++) {
            out.keep(routine.node(id));
        }
    }

    /** Finds the loop's end too, and returns how many nodes can go ahead. */
    private int choose() {
        int count = 0;
        int depth = 0;
        for (end = round.id + 1; depth > 0 || routine.node(end).op != Op.END; end++) {
            Node node = routine.node(end);
            ahead[end] = depth == 0 && node.op.isPure() && !shapes.isReplicated(end);
            for (Node operand : node.operands) {
                ahead[end] &= (operand.id < outer || operand == round || ahead[operand.id])
                        && !shapes.isReplicated(operand.id);
            }
            for (Node operand : node.operands) {
                if (!ahead[end] && ahead[operand.id] && places[operand.id] == 0) {
                    places[operand.id] = ++values;
                }
            }
            count += ahead[end] ? 1 : 0;
            depth += node.op.opens() ? 1 : node.op == Op.END ? -1 : 0;
        }
        return count;
    }

    /** An exit from the loop that was there leaves the block {@code next}. */
    private void writeLoop(int next, IntPredicate chosen) {
        int variable = out.variable();
        int label = out.label();
        out.set(variable, out.constant(0));
        out.add(Type.NONE, Op.LOOP, label, out.constant(-1));
        counter = out.add(Type.INT, Op.GET, variable);
        row = out.add(
                Type.INT,
                Op.ADD,
                0,
                round.operands[1],
                out.add(Type.INT, Op.MULTIPLY, 0, counter, out.constant(16 * values)));
        out.add(Type.NONE, Op.BLOCK, next);
        for (int id = round.id + 1; id < end; id++) {
            if (chosen.test(id)) {
                out.standFor(routine.node(id));
                copy(routine.node(id));
            }
        }
        out.standFor(round);
        out.add(Type.NONE, Op.END, 0);
        Node following = out.add(Type.INT, Op.ADD, 0, counter, out.constant(1));
        out.set(variable, following);
        out.add(Type.NONE, Op.IF, 0, out.add(Type.BOOL, Op.EQUAL, 0, following, round.operands[0]));
        out.add(Type.NONE, Op.EXIT, label);
        out.add(Type.NONE, Op.END, 0);
        out.add(Type.NONE, Op.END, 0);
    }

    private void copy(Node node) {
        Node[] operands = node.operands.clone();
        for (int i = 0; i < operands.length; i++) {
            int id = operands[i].id;
            operands[i] = id < round.id
                    ? operands[i]
                    : id == round.id ? counter : ahead[id] == ahead[node.id] ? copies[id] : load(operands[i]);
        }
        copies[node.id] = out.add(node.type(), node.op, node.immediate, operands);
        copies[node.id].pattern = node.pattern;
        if (ahead[node.id] && places[node.id] != 0) {
            out.store(copies[node.id], shapes.isVector(node.id), row, 16 * (places[node.id] - 1));
        }
    }

    private Node load(Node value) {
        return out.keep(out.load(value.type(), shapes.isVector(value.id), row, 16 * (places[value.id] - 1)));
    }
}
