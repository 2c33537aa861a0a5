package dev.softgl.kernel;

import java.util.Arrays;

/**
 * An instruction and the value that it yields. A value may be used until the end of the construct that made it; a
 * {@link Variable} carries it further. Two nodes are equal if they apply one operation to the very same operands.
 */
public abstract sealed class Node permits Floats, Ints, Bools, Node.Statement {
    static final Node[] NO_OPERANDS = {};

    Builder builder;
    /** While building, the one before it in its {@link Region}. */
    Node previous;

    Op op;
    int immediate;
    int[] pattern;
    Node[] operands;
    /** Unique while building; afterwards the position in the routine. */
    int id;
    /** The number of loops around the node. */
    int loopDepth;

    /** See {@link Builder#inOneStretch}. */
    boolean staysInStretch;

    /** See {@link #marks}. */
    int marks;

    static Node create(Type type, Op op, int immediate, int[] pattern, Node[] operands) {
        Node node =
                switch (type) {
                    case FLOAT -> new Floats();
                    case INT -> new Ints();
                    case BOOL -> new Bools();
                    case NONE -> new Statement();
                };
        node.op = op;
        node.immediate = immediate;
        node.pattern = pattern;
        node.operands = operands;
        return node;
    }

    public abstract Type type();

    /** Computes its value in the way of another, of the same type. Its users stay as they are. */
    final void become(Node other) {
        op = other.op;
        immediate = other.immediate;
        operands = other.operands;
    }

    public final Builder builder() {
        return builder;
    }

    public final Op op() {
        return op;
    }

    /** For a constant, its bits. */
    public final int immediate() {
        return immediate;
    }

    /** One of the four words of a VECTOR_CONSTANT or SHUFFLE. */
    public final int pattern(int word) {
        return pattern[word];
    }

    public final int operandCount() {
        return operands.length;
    }

    public final Node operand(int index) {
        return operands[index];
    }

    /** The node's position in its finished routine. */
    public final int id() {
        return id;
    }

    /**
     * Bits of the generator's choosing, of all the marked values that this one was computed from. What a loop carries back
     * is missed, so they may only steer choices between equivalent code.
     */
    public final int marks() {
        return marks;
    }

    public final void mark(int bits) {
        marks |= bits;
    }

    public final boolean isInLoop() {
        return loopDepth > 0;
    }

    public final boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Whether this is the constant with those bits. */
    public final boolean is(int bits) {
        return op == Op.CONSTANT && immediate == bits;
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Node node && node.computes(type(), op, immediate, pattern, operands);
    }

    @Override
    public final int hashCode() {
        return hash(op, immediate, pattern, operands);
    }

    final boolean computes(Type type, Op otherOp, int otherImmediate, int[] otherPattern, Node[] others) {
        if (op != otherOp || immediate != otherImmediate || type() != type || operands.length != others.length) {
            return false;
        }
        for (int i = 0; i < others.length; i++) {
            if (operands[i] != others[i]) {
                return false;
            }
        }
        return pattern == null || Arrays.equals(pattern, otherPattern);
    }

    static int hash(Op op, int immediate, int[] pattern, Node[] operands) {
        int hash = immediate * 127 + op.ordinal();
        for (Node operand : operands) {
            hash = hash * 0x01000193 + operand.id;
        }
        hash = (pattern == null ? hash : hash + Arrays.hashCode(pattern)) * 0x9e3779b1;
        // The bits of a simple float differ only at the top.
        hash = (hash ^ hash >>> 16) * 0x9e3779b1;
        return hash ^ hash >>> 15;
    }

    /** A node without a value. */
    static final class Statement extends Node {
        @Override
        public Type type() {
            return Type.NONE;
        }
    }
}
