package dev.softgl.worker.journal;

import dev.softgl.kernel.Arithmetic;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.SystemValue;
import java.util.function.IntUnaryOperator;

/** A vertex shader's position, where that is plain arithmetic on attributes and uniforms. */
final class PositionFormula {
    /** Room for three matrices and their products. */
    private static final int MOST_TERMS = 400;

    /** A bit for each attribute that it reads. */
    int attributes;

    private final Term[] terms;
    private final int[] results = new int[4];
    /** Of each term. That of a constant lasts. */
    private final int[] values;

    private final int[] uniforms;
    private int count;

    /** Its operands are earlier terms. That of an intrinsic has the index of an attribute's component or of a uniform. */
    private record Term(Op op, Intrinsic source, int immediate, int a, int b, int c) {}

    private PositionFormula(int size, int[] uniforms) {
        this.uniforms = uniforms;
        terms = new Term[size];
        values = new int[size];
    }

    /** Null if the position takes branches, textures or arrays. The caller keeps the uniforms up to date. */
    static PositionFormula of(Routine vertex, int[] uniforms) {
        Node[] components = new Node[4];
        int depth = 0;
        for (int id = 0; id < vertex.size(); id++) {
            Node node = vertex.node(id);
            depth += node.op().opens() ? 1 : node.op() == Op.END ? -1 : 0;
            if (node.op().isIntrinsic() && Intrinsic.of(node) == Intrinsic.SET_POSITION) {
                components[Intrinsic.index(node)] = depth == 0 ? node.operand(0) : null;
            }
        }
        boolean[] used = new boolean[vertex.size()];
        for (Node component : components) {
            if (component == null) {
                return null;
            }
            used[component.id()] = true;
        }
        int size = 0;
        for (int id = used.length - 1; id >= 0; id--) {
            Node node = vertex.node(id);
            if (used[id] && (++size > MOST_TERMS || !isPlain(node))) {
                return null;
            }
            for (int i = 0; used[id] && i < node.operandCount(); i++) {
                used[node.operand(i).id()] = true;
            }
        }
        PositionFormula formula = new PositionFormula(size, uniforms);
        int[] places = new int[used.length];
        for (int id = 0; id < used.length; id++) {
            places[id] = used[id] ? formula.add(vertex.node(id), places) : 0;
        }
        for (int i = 0; i < 4; i++) {
            formula.results[i] = places[components[i].id()];
        }
        return formula;
    }

    /** The clip coordinates of a vertex, given the bits of its attributes by 4 * location + component. */
    float[] evaluate(int vertex, IntUnaryOperator attribute) {
        for (int i = 0; i < terms.length; i++) {
            Term term = terms[i];
            if (term.source == Intrinsic.ATTRIBUTE) {
                values[i] = attribute.applyAsInt(term.immediate);
            } else if (term.source == Intrinsic.UNIFORM) {
                values[i] = uniforms[term.immediate];
            } else if (term.source == Intrinsic.SYSTEM_VALUE) {
                values[i] = vertex;
            } else if (term.op.isArithmetic()) {
                values[i] =
                        Arithmetic.evaluate(term.op, term.immediate, values[term.a], values[term.b], values[term.c]);
            }
        }
        float[] position = new float[4];
        for (int i = 0; i < 4; i++) {
            position[i] = Float.intBitsToFloat(values[results[i]]);
        }
        return position;
    }

    private static boolean isPlain(Node node) {
        if (!node.op().isIntrinsic()) {
            return node.isConstant() || node.op().isArithmetic();
        }
        return switch (Intrinsic.of(node)) {
            case ATTRIBUTE -> node.type() == Type.FLOAT;
            case UNIFORM -> node.operand(0).isConstant();
            case SYSTEM_VALUE -> Intrinsic.index(node) == SystemValue.VERTEX_ID.ordinal();
            default -> false;
        };
    }

    private int add(Node node, int[] places) {
        Intrinsic source = node.op().isIntrinsic() ? Intrinsic.of(node) : null;
        int immediate = source == null ? node.immediate() : Intrinsic.index(node);
        immediate += source == Intrinsic.UNIFORM ? node.operand(0).immediate() : 0;
        attributes |= source == Intrinsic.ATTRIBUTE ? 1 << immediate / 4 : 0;
        int[] operands = new int[3];
        for (int i = 0; i < node.operandCount(); i++) {
            operands[i] = places[node.operand(i).id()];
        }
        values[count] = node.isConstant() ? immediate : 0;
        terms[count] = new Term(node.op(), source, immediate, operands[0], operands[1], operands[2]);
        return count++;
    }
}
