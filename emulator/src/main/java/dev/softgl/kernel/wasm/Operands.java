package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.*;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Schedule;
import dev.softgl.kernel.Type;

/**
 * Puts values on the stack, as scalars or as vectors. A scalar boolean is 0 or 1. Constants, and fixed words that a
 * loop reads anew, are loaded at each use, which costs no more than a reload from the stack and frees a register.
 */
final class Operands {
    /** An address takes no more. A shader's own sum may be of any length, and would be repeated for each lane. */
    private static final int MOST_SCALAR_STEPS = 4;

    final ConstantPool pool = new ConstantPool();
    final Draft draft;
    final Bytes code;

    private final Schedule kernel;
    private final int firstVariableKey;
    private int group;

    Operands(Schedule kernel) {
        this.kernel = kernel;
        firstVariableKey = 2 * kernel.routine().size() * kernel.groups();
        draft = new Draft(kernel.steps(), keys());
        code = draft.code;
    }

    /** One more than the highest key of a value or a variable. */
    int keys() {
        return firstVariableKey + kernel.routine().variables() * kernel.groups();
    }

    Node moveTo(int step) {
        group = kernel.group(step);
        return kernel.node(step);
    }

    int group() {
        return group;
    }

    int scalarKey(Node node) {
        return 2 * kernel.value(node, group);
    }

    int vectorKey(Node node) {
        return scalarKey(node) + 1;
    }

    /** Takes a value from the stack. */
    void set(Node node, boolean vector) {
        draft.set(vector ? vectorKey(node) : scalarKey(node), typeOf(node, vector));
    }

    void getVariable(Node get) {
        draft.get(firstVariableKey + kernel.variable(get, group));
    }

    void setVariable(Node set) {
        draft.set(firstVariableKey + kernel.variable(set, group), typeOf(set.operand(0), kernel.isVector(set)));
    }

    void push(Node node, boolean vector) {
        if (vector) {
            vector(node);
        } else {
            scalar(node);
        }
    }

    /** Pushes the value that another group has. */
    void push(Node node, boolean vector, int otherGroup) {
        int own = group;
        group = otherGroup;
        push(node, vector);
        group = own;
    }

    void scalar(Node node) {
        if (node.op() == Op.ARGUMENT) {
            code.add(LOCAL_GET).unsigned(node.immediate());
        } else if (!node.isConstant()) {
            draft.get(scalarKey(node));
        } else if (node.type() == Type.FLOAT) {
            code.add(F32_CONST).word(node.immediate());
        } else {
            constant(node.type() == Type.BOOL ? -node.immediate() : node.immediate());
        }
    }

    void vector(Node node) {
        if (node.isConstant()) {
            constant(node.immediate(), node.immediate(), node.immediate(), node.immediate());
        } else if (node.op() == Op.VECTOR_CONSTANT) {
            constant(node.pattern(0), node.pattern(1), node.pattern(2), node.pattern(3));
        } else if (node.op() == Op.LOAD_FIXED
                && !kernel.isVector(node)
                && (kernel.isReplicated(node) || node.isInLoop())) {
            loadSplat(node);
        } else {
            draft.get(vectorKey(node));
        }
    }

    /**
     * One lane of a number, whether it is a scalar or a vector. An address is scaled and moved after it has left its vector:
     * that takes the place of the instruction which widens it, and neighbouring texels share the extraction.
     */
    void lane(Node node, int lane) {
        lane(node, lane, MOST_SCALAR_STEPS);
    }

    private void lane(Node node, int lane, int steps) {
        if (node.op() == Op.VECTOR) {
            scalar(node.operand(lane));
            return;
        } else if (steps > 0 && kernel.isVector(node) && isScaledOrMoved(node)) {
            lane(node.operand(0), lane, steps - 1);
            lane(node.operand(1), lane, steps - 1);
            code.add(Opcodes.scalar(node.op()));
            return;
        }
        push(node, kernel.isVector(node));
        if (kernel.isVector(node)) {
            code.simd(node.type() == Type.FLOAT ? F32X4_EXTRACT_LANE : I32X4_EXTRACT_LANE)
                    .add(lane);
        }
    }

    private boolean isScaledOrMoved(Node node) {
        return node.op() == Op.ADD
                ? !kernel.isVector(node.operand(0)) || !kernel.isVector(node.operand(1))
                : node.op() == Op.SHIFT_LEFT
                        && node.operand(1).isConstant()
                        && node.operand(1).immediate() <= 3;
    }

    void loadSplat(Node load) {
        scalar(load.operand(0));
        code.simd(V128_LOAD32_SPLAT).offset(load.immediate());
    }

    void splat(Node node) {
        if (node.type() == Type.BOOL) {
            scalarMask(node);
        } else {
            scalar(node);
        }
        code.simd(node.type() == Type.FLOAT ? F32X4_SPLAT : I32X4_SPLAT);
    }

    void scalarMask(Node bool) {
        constant(0);
        scalar(bool);
        code.add(I32_SUB);
    }

    void constant(int value) {
        code.add(I32_CONST).signed(value);
    }

    void constant(int a, int b, int c, int d) {
        if ((a | b | c | d) == 0) {
            code.simd(V128_CONST).word(0).word(0).word(0).word(0);
        } else {
            constant(0);
            code.simd(V128_LOAD);
            draft.poolOffset(pool.offsetOf(a, b, c, d));
        }
    }

    private static int typeOf(Node node, boolean vector) {
        return vector ? V128 : node.type() == Type.FLOAT ? F32 : I32;
    }
}
