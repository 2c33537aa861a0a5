package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.List;

/** A finished routine that a pass writes again, of its old nodes and new ones. Nothing is folded or shared. */
final class NodeList {
    private final List<Node> nodes = new ArrayList<>();
    private final int[] pool;
    private int variables;
    private int labels;
    private boolean staysInStretch;

    NodeList(Routine old) {
        pool = old.pool();
        variables = old.variables();
        labels = old.labels();
    }

    int variable() {
        return variables++;
    }

    int label() {
        return labels++;
    }

    /** New nodes are scheduled as this one would be. */
    void standFor(Node old) {
        staysInStretch = old.staysInStretch;
    }

    Node keep(Node node) {
        nodes.add(node);
        return node;
    }

    Node add(Type type, Op op, int immediate, Node... operands) {
        return keep(create(type, op, immediate, operands));
    }

    Node constant(int value) {
        return add(Type.INT, Op.CONSTANT, value);
    }

    void set(int variable, Node value) {
        add(Type.NONE, Op.SET, variable, value);
    }

    /** Of a value of any type. */
    void store(Node value, boolean vector, Node address, int offset) {
        Node word = value.type() == Type.BOOL ? add(Type.INT, Op.REINTERPRET, 0, value) : value;
        add(Type.NONE, vector ? Op.STORE_VECTOR : Op.STORE, offset, address, word);
    }

    /** What {@link #store} stored. The caller is to keep it. */
    Node load(Type type, boolean vector, Node address, int offset) {
        Op op = vector ? Op.LOAD_VECTOR : Op.LOAD;
        return type == Type.BOOL
                ? create(type, Op.LESS, 0, add(Type.INT, op, offset, address), constant(0))
                : create(type, op, offset, address);
    }

    Routine finish() {
        return new Routine(DeadCode.remove(nodes.toArray(new Node[0]), variables, labels), variables, labels, pool);
    }

    private Node create(Type type, Op op, int immediate, Node... operands) {
        Node node = Node.create(type, op, immediate, null, operands);
        node.loopDepth = 1;
        node.staysInStretch = staysInStretch;
        return node;
    }
}
