package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.*;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;

/** Operations on vectors that WebAssembly has no one instruction for, or no good one. Each leaves its value on the stack. */
final class Idioms {
    /** The high word of 1.5 * 2^52. Adding that leaves a whole number in the low word. */
    private static final int DOUBLE_ROUNDER = 0x43380000;

    private static final int MINUS_ONE = Float.floatToIntBits(-1);

    private final Operands operands;
    private final Bytes code;
    private final boolean relaxed;

    Idioms(Operands operands, boolean relaxed) {
        this.operands = operands;
        this.code = operands.code;
        this.relaxed = relaxed;
    }

    /** Narrowing saturates, and so keeps signs. */
    void signBits(Node node) {
        if (node.operandCount() == 1) {
            operands.vector(node.operand(0));
            code.simd(I32X4_BITMASK);
            return;
        }
        narrowFour(node, I16X8_NARROW_I32X4_S, I8X16_NARROW_I16X8_S);
        code.simd(I8X16_BITMASK);
    }

    /** The first narrowing turns each negative high half into a zero byte, and the second drops it. */
    void joinBytes(Node node) {
        narrowFour(node, I8X16_NARROW_I16X8_U, I8X16_NARROW_I16X8_U);
        operands.constant(0x0c080400, 0x0d090501, 0x0e0a0602, 0x0f0b0703);
        code.simd(relaxed ? I8X16_RELAXED_SWIZZLE : I8X16_SWIZZLE);
    }

    /** Narrows four operands in pairs, and then the two results. */
    private void narrowFour(Node node, int first, int second) {
        for (int pair = 0; pair < 4; pair += 2) {
            operands.vector(node.operand(pair));
            operands.vector(node.operand(pair + 1));
            code.simd(first);
        }
        code.simd(second);
    }

    /** Whether it is the second or third byte of a word. */
    static boolean isInnerByte(Node node) {
        Node shifted = node.operand(0);
        return node.op() == Op.AND
                && node.operand(1).is(0xff)
                && shifted.op() == Op.SHIFT_RIGHT_UNSIGNED
                && (shifted.operand(1).is(8) || shifted.operand(1).is(16));
    }

    /** It takes the relaxed swizzle to beat a shift and a mask. */
    void innerByte(Node node) {
        Node shifted = node.operand(0);
        int pick = 0x80808000 + shifted.operand(1).immediate() / 8;
        operands.vector(shifted.operand(0));
        operands.constant(pick, pick + 4, pick + 8, pick + 12);
        code.simd(I8X16_RELAXED_SWIZZLE);
    }

    /** FLOAT_ABS or FLOAT_NEGATE. For its own instructions V8 fetches the mask's address at each use. */
    void changeSign(Op op, Node value) {
        int mask = op == Op.FLOAT_ABS ? Integer.MAX_VALUE : Integer.MIN_VALUE;
        operands.vector(value);
        operands.constant(mask, mask, mask, mask);
        code.simd(vector(op == Op.FLOAT_ABS ? Op.AND : Op.XOR));
    }

    /** Of the floats on the stack, which fit integers. */
    void truncateFitting() {
        code.simd(relaxed ? I32X4_RELAXED_TRUNC_F32X4_S : vector(Op.FLOAT_TO_INT));
    }

    /** Shifts each lane by its own count, through a product with a power of two. */
    void shiftEach(Op op, Node value, Node count) {
        if (op == Op.SHIFT_LEFT) {
            operands.vector(value);
            operands.vector(count);
            powerOfTwo();
            code.simd(vector(Op.MULTIPLY));
            return;
        }
        for (int product : new int[] {I64X2_EXTMUL_LOW_I32X4_U, I64X2_EXTMUL_HIGH_I32X4_U}) {
            operands.vector(value);
            invertIfNegative(op, value);
            operands.vector(count);
            code.simd(vector(Op.NOT));
            powerOfTwo();
            code.simd(product);
            shift(I64X2_SHR_U, 31);
        }
        shuffleWords(0, 2, 4, 6);
        invertIfNegative(op, value);
    }

    /** Of the low five bits of the lanes on the stack. It goes by the negative power, since 2^31 does not fit. */
    private void powerOfTwo() {
        shift(vector(Op.SHIFT_LEFT), 27);
        shift(vector(Op.SHIFT_RIGHT_UNSIGNED), 4);
        operands.constant(MINUS_ONE, MINUS_ONE, MINUS_ONE, MINUS_ONE);
        code.simd(vector(Op.ADD));
        truncateFitting();
        code.simd(I32X4_NEG);
    }

    /** Done before and after, it makes an unsigned shift a signed one. */
    private void invertIfNegative(Op op, Node value) {
        if (op == Op.SHIFT_RIGHT) {
            operands.vector(value);
            shift(vector(Op.SHIFT_RIGHT), 31);
            code.simd(vector(Op.XOR));
        }
    }

    private void shift(int opcode, int count) {
        operands.constant(count);
        code.simd(opcode);
    }

    /** Vectors have no integer division, but a quotient of doubles never rounds up to the next whole number. */
    void divide(Node dividend, Node divisor, boolean signed) {
        for (int half = 0; half < 2; half++) {
            for (Node operand : new Node[] {dividend, divisor}) {
                operands.vector(operand);
                if (half == 1) {
                    operands.vector(operand);
                    shuffleWords(2, 3, 2, 3);
                }
                code.simd(signed ? F64X2_CONVERT_LOW_I32X4_S : F64X2_CONVERT_LOW_I32X4_U);
            }
            code.simd(F64X2_DIV).simd(F64X2_TRUNC);
            operands.constant(0, DOUBLE_ROUNDER, 0, DOUBLE_ROUNDER);
            code.simd(F64X2_ADD);
        }
        shuffleWords(0, 2, 4, 6);
    }

    private void shuffleWords(int... words) {
        code.simd(I8X16_SHUFFLE);
        for (int bytes : Ints.bytesOfLanes(words)) {
            code.word(bytes);
        }
    }
}
