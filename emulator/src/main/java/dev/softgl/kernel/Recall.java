package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * Lets a shader's loop look up what it computes from its counters and uniforms alone, such as a blur's weights or an element
 * of a table of constants. Left in place, that is one long chain in each round, for which all the groups wait.
 *
 * <p>Each round has a row in a table, which the first quads of a call fill. The row also holds its <em>keys</em>, the
 * variables that its values came from, and is computed again if they differ. So nothing needs to be proved of the loop.
 */
public final class Recall {
    public static final int TABLE_BYTES = 64 << 10;
    private static final int MOST_BYTES_A_LOOP = TABLE_BYTES / 4;
    private static final int ROUNDS_IF_UNKNOWN = 128;

    // Roughly, in instructions.
    private static final int WORTH_A_WORD = 4;
    private static final int COST_OF_A_KEY = 3;
    private static final int WORTH_A_ROW = 16;

    private final Routine routine;
    private final Shapes shapes;
    private final List<Loop> loops = new ArrayList<>();
    private final List<Node> keys = new ArrayList<>();

    // For each node.
    /** Whether it follows from its keys, within one call. */
    private final boolean[] determined;
    /** A bit for each of those keys. */
    private final long[] keysOf;
    /** The innermost loop around it, if it is determined and comes after that loop's mark. */
    private final Loop[] owners;
    /** Of all that it needs in that loop, up to {@link #WORTH_A_WORD}. */
    private final int[] costs;
    /** Whether it goes through the table. */
    private final boolean[] recalled;
    /** Whether a row needs it. */
    private final boolean[] needed;

    private final NodeList out;
    private int tableBytes;

    private Recall(Routine routine, Shapes shapes) {
        this.routine = routine;
        this.shapes = shapes;
        determined = new boolean[routine.size()];
        keysOf = new long[routine.size()];
        owners = new Loop[routine.size()];
        costs = new int[routine.size()];
        recalled = new boolean[routine.size()];
        needed = new boolean[routine.size()];
        out = new NodeList(routine);
    }

    /** Replaces each {@link Op#RECALL} of the routine. */
    static Routine apply(String name, Routine routine) {
        for (Node node : routine.nodes) {
            if (node.op == Op.RECALL) {
                Recall pass = new Recall(routine, new Shapes(name, routine));
                pass.classify();
                pass.choose();
                return pass.rewrite();
            }
        }
        return routine;
    }

    private void classify() {
        // For each open construct, the innermost loop.
        List<Loop> open = new ArrayList<>();
        Loop loop = null;
        for (Node node : routine.nodes) {
            if (node.op.opens()) {
                open.add(loop);
                loop = node.op == Op.LOOP ? new Loop(node, loop) : loop;
            } else if (node.op == Op.END) {
                loop = open.remove(open.size() - 1);
            } else if (node.op == Op.RECALL) {
                mark(loop, node);
            } else if (loop == null) {
                determined[node.id] = true;
            } else if (loop.mark != null && node.op.isPure() && shapes.isOneScalar(node.id)) {
                derive(node, loop);
            }
            for (Node operand : node.operands) {
                recalled[operand.id] |= owners[operand.id] != owners[node.id] && costs[operand.id] == WORTH_A_WORD;
            }
        }
    }

    private void mark(Loop loop, Node mark) {
        boolean isNested = loop.parent != null && loop.parent.mark != null;
        int rounds = mark.immediate < 0 ? ROUNDS_IF_UNKNOWN : Math.min(mark.immediate, MOST_BYTES_A_LOOP) + 1;
        loop.mark = mark;
        loop.outermost = isNested ? loop.parent.outermost : loop.start;
        loop.rounds = Math.min(isNested ? rounds * loop.parent.rounds : rounds, MOST_BYTES_A_LOOP);
        loops.add(loop);
        for (int id = loop.start.id + 1; id < mark.id && keys.size() < Long.SIZE; id++) {
            if (routine.node(id).op == Op.GET && shapes.isOneScalar(id)) {
                determined[id] = true;
                keysOf[id] = 1L << keys.size();
                keys.add(routine.node(id));
            }
        }
    }

    private void derive(Node node, Loop loop) {
        int cost = costOf(node);
        for (Node operand : node.operands) {
            if (!determined[operand.id]) {
                return;
            }
            keysOf[node.id] |= keysOf[operand.id];
            cost += owners[operand.id] == loop ? costs[operand.id] : 0;
        }
        determined[node.id] = true;
        owners[node.id] = loop;
        costs[node.id] = Math.min(cost, WORTH_A_WORD);
    }

    private static int costOf(Node node) {
        return switch (node.op) {
            case CONSTANT, REINTERPRET, ANY, MERGE -> 0;
            case FLOAT_DIVIDE, SQRT, DIVIDE, DIVIDE_UNSIGNED -> 4;
            default -> 1;
        };
    }

    private void choose() {
        for (int id = routine.size() - 1; id >= 0; id--) {
            Loop loop = owners[id];
            if (loop != null && (recalled[id] || needed[id])) {
                loop.nodes.add(routine.node(id));
                loop.saved += costOf(routine.node(id)) - (recalled[id] ? 1 : 0);
                loop.values += recalled[id] ? 1 : 0;
                loop.keys |= keysOf[id];
                for (Node operand : routine.node(id).operands) {
                    needed[operand.id] |= owners[operand.id] == loop;
                }
            }
        }
        for (Loop loop : loops) {
            int room = Math.min(MOST_BYTES_A_LOOP, TABLE_BYTES - tableBytes);
            if (loop.saved >= WORTH_A_ROW + COST_OF_A_KEY * Long.bitCount(loop.keys) && loop.rowBytes() <= room) {
                loop.firstRow = tableBytes;
                loop.rows = Math.min(loop.rounds, room / loop.rowBytes());
                loop.next = out.variable();
                loop.filled = out.variable();
                tableBytes += loop.rows * loop.rowBytes();
            }
        }
    }

    private Routine rewrite() {
        loops.removeIf(loop -> loop.rows == 0);
        for (Loop loop : loops) {
            out.set(loop.filled, out.constant(0));
        }
        for (Node node : routine.nodes) {
            for (int i = 0; (node.op == Op.LOOP || node.op == Op.RECALL) && i < loops.size(); i++) {
                Loop loop = loops.get(i);
                if (node == loop.outermost) {
                    out.set(loop.next, out.constant(0));
                } else if (node == loop.mark) {
                    findRow(loop);
                }
            }
            Loop owner = owners[node.id];
            if (recalled[node.id] && owner.rows > 0) {
                node.become(out.load(node.type(), false, owner.row, owner.nextWord()));
            }
            if (node.op != Op.RECALL) {
                out.keep(node);
            }
        }
        return out.finish();
    }

    /** Rounds beyond the last row share it. */
    private void findRow(Loop loop) {
        Node offset = out.add(Type.INT, Op.GET, loop.next);
        Node following = out.add(Type.INT, Op.ADD, 0, offset, out.constant(loop.rowBytes()));
        out.set(loop.next, out.add(Type.INT, Op.MIN, 0, following, out.constant((loop.rows - 1) * loop.rowBytes())));
        loop.row = out.add(Type.INT, Op.ADD, 0, loop.mark.operands[0], offset);
        Node filled = out.add(Type.INT, Op.GET, loop.filled);
        Node valid = out.add(Type.BOOL, Op.LESS, 0, offset, filled);
        List<Node> words = new ArrayList<>();
        for (long rest = loop.keys; rest != 0; rest &= rest - 1) {
            Node key = keys.get(Long.numberOfTrailingZeros(rest));
            Node word = key.type() == Type.INT ? key : out.add(Type.INT, Op.REINTERPRET, 0, key);
            Node stored = out.add(Type.INT, Op.LOAD, loop.nextWord(), loop.row);
            valid = out.add(Type.BOOL, Op.AND, 0, valid, out.add(Type.BOOL, Op.EQUAL, 0, word, stored));
            words.add(word);
        }
        out.add(Type.NONE, Op.IF, 1, out.add(Type.BOOL, Op.NOT, 0, valid));
        compute(loop, words);
        for (int i = 0; i < words.size(); i++) {
            out.store(words.get(i), false, loop.row, loop.firstRow + 4 * i);
        }
        out.set(loop.filled, out.add(Type.INT, Op.MAX, 0, filled, following));
        out.add(Type.NONE, Op.END, 0);
    }

    /** Copies the nodes that a row needs, and adds those that it holds to its words. */
    private void compute(Loop loop, List<Node> words) {
        Node[] copies = new Node[loop.nodes.get(0).id + 1];
        for (int i = loop.nodes.size() - 1; i >= 0; i--) {
            Node node = loop.nodes.get(i);
            Node[] operands = node.operands.clone();
            for (int k = 0; k < operands.length; k++) {
                operands[k] = owners[operands[k].id] == loop ? copies[operands[k].id] : operands[k];
            }
            copies[node.id] = out.add(node.type(), node.op, node.immediate, operands);
            if (recalled[node.id]) {
                words.add(copies[node.id]);
            }
        }
    }

    private static final class Loop {
        final Node start;
        final Loop parent;
        /** What a row needs, from the last to the first. */
        final List<Node> nodes = new ArrayList<>();

        /** Null in a loop of the kernel's own. */
        Node mark;
        /** The start of the shader's loop at which the rows begin again. */
        Node outermost;
        /** Expected, in all of that. */
        int rounds;

        long keys;
        int values;
        int saved;

        int firstRow;
        /** 0 if it does without. */
        int rows;
        /** Variables: the offsets of the next round's row, and of the first that this call has not filled. */
        int next;

        int filled;
        Node row;
        private int wordsRead;

        Loop(Node start, Loop parent) {
            this.start = start;
            this.parent = parent;
        }

        int rowBytes() {
            return 4 * (Long.bitCount(keys) + values);
        }

        /** Its offset. The words are read in the order in which they are stored. */
        int nextWord() {
            return firstRow + 4 * wordsRead++;
        }
    }
}
