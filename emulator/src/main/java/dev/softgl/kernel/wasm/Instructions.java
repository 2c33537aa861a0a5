package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.*;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Schedule;
import dev.softgl.kernel.Type;
import java.util.function.IntConsumer;

/** Selects the instructions for each node but control flow. They leave its value, if it has one, on the stack. */
final class Instructions {
    private final Schedule kernel;
    private final Operands operands;
    private final Bytes code;
    private final Idioms idioms;

    /** Whether relaxed instructions may be used, on operands for which they have one result everywhere. */
    private final boolean relaxed;

    Instructions(Schedule kernel, Operands operands, boolean hasRelaxedSimd) {
        relaxed = hasRelaxedSimd;
        this.kernel = kernel;
        this.operands = operands;
        this.code = operands.code;
        idioms = new Idioms(operands, relaxed);
    }

    void emit(Node node) {
        boolean vector = kernel.isVector(node);
        switch (node.op()) {
            case GET -> operands.getVariable(node);
            case SET -> {
                operands.push(node.operand(0), vector);
                operands.setVariable(node);
            }
            case GROUP -> operands.constant(operands.group());
            case ARGUMENT -> operands.scalar(node);
            case REINTERPRET -> reinterpret(node, vector);
            case SELECT, MERGE -> select(node, vector);
            case ANY -> any(unmerged(node.operand(0)));
            case VECTOR -> byLanes(lane -> operands.scalar(node.operand(lane)));
            case SHUFFLE -> {
                pushAll(node, true).simd(I8X16_SHUFFLE);
                code.word(node.pattern(0))
                        .word(node.pattern(1))
                        .word(node.pattern(2))
                        .word(node.pattern(3));
            }
            case LANE -> operands.lane(node.operand(0), node.immediate());
            case SIGN_BITS -> idioms.signBits(node);
            case JOIN_BYTES -> idioms.joinBytes(node);
            case LOAD_BYTE -> load(node, I32_LOAD8_U, 0);
            case LOAD_SHORT -> load(node, I32_LOAD16_U, 1);
            case LOAD, LOAD_FIXED -> load(node, node.type() == Type.FLOAT ? F32_LOAD : I32_LOAD, 2);
            case LOAD_VECTOR -> pushAll(node, false).simd(V128_LOAD).offset(node.immediate());
            case LOAD_PAIR -> pushAll(node, false).simd(V128_LOAD64_ZERO).offset(node.immediate());
            case LOAD_PAIRS -> {
                operands.scalar(node.operand(1));
                operands.scalar(node.operand(0));
                code.simd(V128_LOAD64_ZERO).offset(node.immediate());
                code.simd(V128_LOAD8_LANE + 3).offset(node.immediate()).add(1);
            }
            case STORE_BYTE -> store(node, I32_STORE8, 0);
            case STORE_SHORT -> store(node, I32_STORE16, 1);
            case STORE -> store(node, node.operand(1).type() == Type.FLOAT ? F32_STORE : I32_STORE, 2);
            case STORE_VECTOR -> {
                operands.scalar(node.operand(0));
                operands.vector(node.operand(1));
                code.simd(V128_STORE).offset(node.immediate());
            }
            case STORE_PAIRS -> {
                for (int half = 0; half < 2; half++) {
                    operands.scalar(node.operand(half));
                    operands.vector(node.operand(2));
                    code.simd(V128_STORE8_LANE + 3).offset(node.immediate()).add(half);
                }
            }
            case COPY -> {
                operands.scalar(node.operand(1));
                operands.scalar(node.operand(0));
                operands.scalar(node.operand(2));
                code.addAll(MISC_PREFIX, MEMORY_COPY, 0, 0);
            }
            case ATOMIC_LOAD ->
                pushAll(node, false).addAll(ATOMIC_PREFIX, I32_ATOMIC_LOAD, 2).unsigned(node.immediate());
            case ATOMIC_EXCHANGE ->
                pushAll(node, false).addAll(ATOMIC_PREFIX, I32_ATOMIC_XCHG, 2).unsigned(node.immediate());
            case CALL -> {
                for (int i = 1; i <= 5; i++) {
                    operands.scalar(node.operand(i % 5));
                }
                code.addAll(CALL_INDIRECT, 0, 0);
            }
            case NOW -> code.addAll(CALL, 0, I64_TRUNC_F64_S, I32_WRAP_I64);
            case RETURN -> pushAll(node, false).add(RETURN);
            default -> {
                if (vector) {
                    vectorArithmetic(node);
                } else {
                    scalarArithmetic(node);
                }
            }
        }
    }

    private Bytes pushAll(Node node, boolean vector) {
        for (int i = 0; i < node.operandCount(); i++) {
            operands.push(node.operand(i), vector);
        }
        return code;
    }

    private void scalarArithmetic(Node node) {
        int opcode = scalar(node.op());
        pushAll(node, false);
        switch (node.op()) {
            case FLOAT_MIN, MIN, MIN_UNSIGNED -> {
                operands.scalar(node.operand(1));
                operands.scalar(node.operand(0));
                code.addAll(opcode, I32_EQZ, SELECT);
            }
            case FLOAT_MAX, MAX -> pushAll(node, false).addAll(opcode, I32_EQZ, SELECT);
            case NOT -> {
                if (node.type() == Type.BOOL) {
                    code.add(I32_EQZ);
                } else {
                    operands.constant(-1);
                    code.add(scalar(Op.XOR));
                }
            }
            case FLOAT_TO_INT, FITTING_TO_INT, FLOAT_TO_UNSIGNED ->
                code.add(opcode >> 8).add(opcode);
            default -> code.add(opcode);
        }
    }

    private void vectorArithmetic(Node node) {
        Op op = node.op();
        Node first = node.operand(0);
        Node last = node.operand(node.operandCount() - 1);
        boolean shift = op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT || op == Op.SHIFT_RIGHT_UNSIGNED;
        if (op == Op.DIVIDE || op == Op.DIVIDE_UNSIGNED) {
            idioms.divide(first, last, op == Op.DIVIDE);
        } else if (shift && kernel.isVector(last)) {
            idioms.shiftEach(op, first, last);
        } else if (op == Op.FLOAT_ABS || op == Op.FLOAT_NEGATE) {
            idioms.changeSign(op, first);
        } else if (vector(op) == NONE) {
            byLanes(lane -> {
                for (int i = 0; i < node.operandCount(); i++) {
                    operands.lane(node.operand(i), lane);
                }
                code.add(scalar(op));
            });
        } else if (shift || op == Op.HALVES_SHIFT_RIGHT) {
            operands.vector(first);
            if (shift) {
                operands.scalar(last);
            } else {
                operands.constant(node.immediate());
            }
            code.simd(vector(op));
        } else if (op == Op.FITTING_TO_INT) {
            operands.vector(first);
            idioms.truncateFitting();
        } else if (relaxed && Idioms.isInnerByte(node)) {
            idioms.innerByte(node);
        } else if (op == Op.AND && (first.op() == Op.NOT || last.op() == Op.NOT)) {
            operands.vector(last.op() == Op.NOT ? first : last);
            operands.vector((last.op() == Op.NOT ? last : first).operand(0));
            code.simd(V128_ANDNOT);
        } else {
            pushAll(node, true).simd(vector(op));
        }
    }

    private void byLanes(IntConsumer pushLane) {
        pushLane.accept(0);
        code.simd(I32X4_SPLAT);
        for (int lane = 1; lane < 4; lane++) {
            pushLane.accept(lane);
            code.simd(I32X4_REPLACE_LANE).add(lane);
        }
    }

    private void reinterpret(Node node, boolean vector) {
        if (vector) {
            pushAll(node, true);
        } else if (node.operand(0).type() == Type.BOOL) {
            operands.scalarMask(node.operand(0));
        } else {
            pushAll(node, false).add(node.type() == Type.FLOAT ? F32_REINTERPRET_I32 : I32_REINTERPRET_F32);
        }
    }

    private void select(Node node, boolean vector) {
        Node condition = node.operand(0);
        operands.push(node.operand(1), vector);
        if (!isFreeMerge(node)) {
            operands.push(node.operand(2), vector);
            operands.push(condition, vector);
            if (vector) {
                code.simd(relaxed ? I32X4_RELAXED_LANESELECT : V128_BITSELECT);
            } else {
                code.add(SELECT);
            }
        }
    }

    private boolean isFreeMerge(Node node) {
        return node.op() == Op.MERGE && kernel.isOneScalar(node.operand(0));
    }

    /**
     * Where all lanes leave a loop together, this finds that none is left. The engine then sees a plain exit, and does not
     * carry the values that lanes leave with through every round.
     */
    private Node unmerged(Node value) {
        Node chosen = value;
        while (isFreeMerge(chosen)) {
            chosen = chosen.operand(1);
        }
        return chosen;
    }

    /** A negation, a comparison with 0 and a mask are applied once, after the groups are joined. */
    private void any(Node condition) {
        if (!kernel.isVector(condition)) {
            joinGroups(condition, () -> code.add(I32_OR));
        } else if (condition.op() != Op.NOT) {
            joinGroups(condition, () -> code.simd(V128_OR));
            code.simd(I32X4_BITMASK).addAll(I32_EQZ, I32_EQZ);
        } else if (condition.operand(0).op() == Op.EQUAL
                && condition.operand(0).operand(1).is(0)) {
            anyBit(condition.operand(0).operand(0));
        } else {
            joinGroups(condition.operand(0), () -> code.simd(vector(Op.AND)));
            code.simd(I32X4_BITMASK);
            operands.constant(15);
            code.add(I32_NE);
        }
    }

    private void anyBit(Node bits) {
        boolean masked = bits.op() == Op.AND && bits.operand(1).isConstant();
        joinGroups(masked ? bits.operand(0) : bits, () -> code.simd(V128_OR));
        if (masked) {
            operands.vector(bits.operand(1));
            code.simd(vector(Op.AND));
        }
        code.simd(V128_ANY_TRUE);
    }

    private void joinGroups(Node value, Runnable join) {
        operands.push(value, kernel.isVector(value), 0);
        for (int group = 1; kernel.isReplicated(value) && group < kernel.groups(); group++) {
            operands.push(value, kernel.isVector(value), group);
            join.run();
        }
    }

    /** {@code size} is the logarithm of the bytes. */
    private void load(Node node, int scalarOpcode, int size) {
        if (!kernel.isVector(node)) {
            pushAll(node, false).add(scalarOpcode).offset(node.immediate());
            return;
        }
        Node run = size == 2 ? startOfRun(node.operand(0)) : null;
        if (run != null) {
            operands.scalar(run);
            code.simd(V128_LOAD).offset(node.immediate());
            return;
        }
        for (int lane = 3; lane >= 0; lane--) {
            operands.lane(node.operand(0), lane);
        }
        if (size == 2) {
            code.simd(V128_LOAD32_ZERO).offset(node.immediate());
        } else {
            operands.constant(0, 0, 0, 0);
        }
        for (int lane = size == 2 ? 1 : 0; lane < 4; lane++) {
            code.simd(V128_LOAD8_LANE + size).offset(node.immediate()).add(lane << 2 - size);
        }
    }

    private void store(Node node, int scalarOpcode, int size) {
        if (!kernel.isVector(node)) {
            pushAll(node, false).add(scalarOpcode).offset(node.immediate());
            return;
        }
        Node run = size == 2 ? startOfRun(node.operand(0)) : null;
        if (run != null) {
            operands.scalar(run);
            operands.vector(node.operand(1));
            code.simd(V128_STORE).offset(node.immediate());
            return;
        }
        for (int lane = 0; lane < 4; lane++) {
            operands.lane(node.operand(0), lane);
            operands.vector(node.operand(1));
            code.simd(V128_STORE8_LANE + size).offset(node.immediate()).add(lane << 2 - size);
        }
    }

    /** The scalar from which the lanes address one word after another, or null. */
    private Node startOfRun(Node addresses) {
        for (int i = 0; addresses.op() == Op.ADD && i < 2; i++) {
            Node offsets = addresses.operand(i);
            boolean consecutive = offsets.op() == Op.VECTOR_CONSTANT && !kernel.isVector(addresses.operand(1 - i));
            for (int lane = 0; consecutive && lane < 4; lane++) {
                consecutive = offsets.pattern(lane) == 4 * lane;
            }
            if (consecutive) {
                return addresses.operand(1 - i);
            }
        }
        return null;
    }
}
