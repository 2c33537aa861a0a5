package dev.softgl.kernel;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** Finished IR: a list of nodes in which constructs are bracketed by END, and operands come before their users. */
public final class Routine {
    private static final Op[] OPS = Op.values();
    private static final Type[] TYPES = Type.values();

    final Node[] nodes;
    private final int variables;
    private final int labels;
    private final int[] pool;

    Routine(Node[] nodes, int variables, int labels, int[] pool) {
        this.pool = pool;
        this.nodes = nodes;
        this.variables = variables;
        this.labels = labels;
    }

    public int size() {
        return nodes.length;
    }

    public Node node(int id) {
        return nodes[id];
    }

    /** For giving an intrinsic its final index, once it is known which nodes are live. */
    public void setImmediate(int id, int immediate) {
        nodes[id].immediate = immediate;
    }

    /** Puts the nodes in another order, given the present position of each. */
    void reorder(int[] order) {
        Node[] before = nodes.clone();
        for (int id = 0; id < nodes.length; id++) {
            nodes[id] = before[order[id]];
            nodes[id].id = id;
        }
    }

    /** One more than the highest variable. */
    public int variables() {
        return variables;
    }

    /** One more than the highest label. */
    public int labels() {
        return labels;
    }

    /** Read-only words, which the routine's intrinsics may index. Not to be changed. */
    public int[] pool() {
        return pool;
    }

    /** Writes a routine without patterns, as a shader's is. */
    public void write(IntConsumer out) {
        out.accept(nodes.length);
        out.accept(variables);
        out.accept(labels);
        out.accept(pool.length);
        for (int word : pool) {
            out.accept(word);
        }
        for (Node node : nodes) {
            out.accept(node.op.ordinal() | node.type().ordinal() << 8 | node.operands.length << 16);
            out.accept(node.immediate);
            for (Node operand : node.operands) {
                out.accept(operand.id);
            }
        }
    }

    public static Routine read(IntSupplier in) {
        Routine routine = new Routine(new Node[in.getAsInt()], in.getAsInt(), in.getAsInt(), new int[in.getAsInt()]);
        for (int word = 0; word < routine.pool.length; word++) {
            routine.pool[word] = in.getAsInt();
        }
        for (int id = 0; id < routine.nodes.length; id++) {
            int head = in.getAsInt();
            Node node =
                    Node.create(TYPES[head >> 8 & 0xff], OPS[head & 0xff], in.getAsInt(), null, new Node[head >> 16]);
            for (int i = 0; i < node.operands.length; i++) {
                node.operands[i] = routine.nodes[in.getAsInt()];
            }
            node.id = id;
            routine.nodes[id] = node;
        }
        return routine;
    }
}
