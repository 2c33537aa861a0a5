package dev.softgl.jvm.engine;

import static org.objectweb.asm.Opcodes.*;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import org.objectweb.asm.MethodVisitor;

/** The bytecode of each scalar operation, whose operands are on the stack. A boolean is an int of all ones or zeros. */
final class Bytecodes {
    private static final String INSTRUCTIONS = org.objectweb.asm.Type.getInternalName(Intrinsics.class);

    private Bytecodes() {}

    static String descriptor(Type type) {
        return type == Type.FLOAT ? "F" : type == Type.NONE ? "V" : "I";
    }

    static boolean takesAddress(Op op) {
        return switch (op) {
            case LOAD, LOAD_FIXED, LOAD_BYTE, LOAD_SHORT, ATOMIC_LOAD, ATOMIC_EXCHANGE -> true;
            case STORE, STORE_BYTE, STORE_SHORT -> true;
            default -> false;
        };
    }

    static void operate(MethodVisitor code, Node node) {
        switch (node.op()) {
            case FLOAT_ADD -> code.visitInsn(FADD);
            case FLOAT_SUBTRACT -> code.visitInsn(FSUB);
            case FLOAT_MULTIPLY -> code.visitInsn(FMUL);
            case FLOAT_DIVIDE -> code.visitInsn(FDIV);
            case FLOAT_NEGATE -> code.visitInsn(FNEG);
            case ADD -> code.visitInsn(IADD);
            case SUBTRACT -> code.visitInsn(ISUB);
            case MULTIPLY -> code.visitInsn(IMUL);
            case DIVIDE -> code.visitInsn(IDIV);
            case AND -> code.visitInsn(IAND);
            case OR -> code.visitInsn(IOR);
            case XOR -> code.visitInsn(IXOR);
            case SHIFT_LEFT -> code.visitInsn(ISHL);
            case SHIFT_RIGHT -> code.visitInsn(ISHR);
            case SHIFT_RIGHT_UNSIGNED -> code.visitInsn(IUSHR);
            case INT_TO_FLOAT -> code.visitInsn(I2F);
            case FLOAT_TO_INT, FITTING_TO_INT -> code.visitInsn(F2I);
            case NOT -> {
                code.visitInsn(ICONST_M1);
                code.visitInsn(IXOR);
            }
            case REINTERPRET -> reinterpret(code, node.operand(0).type(), node.type());
            case FLOAT_ABS -> invoke(code, "java/lang/Math", "abs", node);
            case MIN -> invoke(code, "java/lang/Math", "min", node);
            case MAX -> invoke(code, "java/lang/Math", "max", node);
            case DIVIDE_UNSIGNED -> invoke(code, "java/lang/Integer", "divideUnsigned", node);
            case TRAILING_ZEROS -> invoke(code, "java/lang/Integer", "numberOfTrailingZeros", node);
            case CALL -> code.visitMethodInsn(INVOKEVIRTUAL, KernelClass.BASE, "call", "(IIIII)I", false);
            default -> invoke(code, INSTRUCTIONS, instructionName(node.op()), node);
        }
    }

    private static String instructionName(Op op) {
        return switch (op) {
            case FLOAT_MIN -> "min";
            case FLOAT_MAX -> "max";
            case SQRT -> "sqrt";
            case FLOOR -> "floor";
            case CEIL -> "ceil";
            case TRUNCATE -> "truncate";
            case NEAREST -> "nearest";
            case FLOAT_EQUAL, EQUAL -> "equal";
            case FLOAT_NOT_EQUAL -> "notEqual";
            case FLOAT_LESS, LESS -> "less";
            case FLOAT_LESS_OR_EQUAL -> "lessOrEqual";
            case LESS_UNSIGNED -> "lessUnsigned";
            case MIN_UNSIGNED -> "minUnsigned";
            case UNSIGNED_TO_FLOAT -> "unsignedToFloat";
            case FLOAT_TO_UNSIGNED -> "floatToUnsigned";
            case SELECT -> "select";
            case LOAD, LOAD_FIXED -> "load";
            case LOAD_BYTE -> "loadByte";
            case LOAD_SHORT -> "loadShort";
            case STORE -> "store";
            case STORE_BYTE -> "storeByte";
            case STORE_SHORT -> "storeShort";
            case COPY -> "copy";
            case ATOMIC_LOAD -> "atomicLoad";
            case ATOMIC_EXCHANGE -> "atomicExchange";
            case NOW -> "now";
            default -> throw new IllegalArgumentException("no bytecode for " + op);
        };
    }

    /** The method's parameters are the node's operands. One that reaches memory takes that first, and only ints. */
    private static void invoke(MethodVisitor code, String owner, String name, Node node) {
        boolean memory = takesAddress(node.op()) || node.op() == Op.COPY;
        StringBuilder descriptor = new StringBuilder(memory ? "([I" : "(");
        for (int i = 0; i < node.operandCount(); i++) {
            descriptor.append(memory ? "I" : descriptor(node.operand(i).type()));
        }
        descriptor.append(')').append(memory && node.type() != Type.NONE ? "I" : descriptor(node.type()));
        code.visitMethodInsn(INVOKESTATIC, owner, name, descriptor.toString(), false);
    }

    static void reinterpret(MethodVisitor code, Type from, Type to) {
        if (from == Type.FLOAT && to != Type.FLOAT) {
            code.visitMethodInsn(INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
        } else if (from != Type.FLOAT && to == Type.FLOAT) {
            code.visitMethodInsn(INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F", false);
        }
    }

    static void pushConstant(MethodVisitor code, Node constant) {
        float value = Float.intBitsToFloat(constant.immediate());
        if (constant.type() == Type.FLOAT && !Float.isNaN(value)) {
            code.visitLdcInsn(value);
        } else {
            pushInt(code, constant.immediate());
            reinterpret(code, Type.INT, constant.type());
        }
    }

    static void pushInt(MethodVisitor code, int value) {
        if (value >= -1 && value <= 5) {
            code.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }
}
