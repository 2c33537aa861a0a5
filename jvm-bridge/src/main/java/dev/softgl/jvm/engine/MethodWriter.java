package dev.softgl.jvm.engine;

import static org.objectweb.asm.Opcodes.*;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes one method: its control flow, and the moves between the stack and the homes of the values. */
final class MethodWriter {
    private static final int THIS = 0;
    private static final int MEMORY = 1;
    private static final int EXIT_TAKEN = 2;

    private final String owner;
    private final MethodVisitor code;
    private final Homes homes;
    private final Map<Integer, Integer> locals = new HashMap<>();
    /** By the number of an exit. */
    private final Map<Integer, Label> targets = new HashMap<>();

    MethodWriter(String owner, MethodVisitor code, Homes homes) {
        this.owner = owner;
        this.code = code;
        this.homes = homes;
    }

    void write(Part.Method method) {
        write(method.body());
        code.visitInsn(ICONST_0);
        code.visitInsn(IRETURN);
        code.visitMaxs(0, 0);
    }

    private void write(List<Part> parts) {
        for (Part part : parts) {
            if (part instanceof Part.Instruction instruction) {
                instruction(instruction.node());
            } else if (part instanceof Part.Construct construct) {
                construct(construct);
            } else {
                call((Part.Method) part);
            }
        }
    }

    private void construct(Part.Construct construct) {
        Node node = construct.node();
        Label middle = new Label();
        Label end = new Label();
        if (node.op() == Op.IF) {
            push(node.operand(0));
            code.visitJumpInsn(IFEQ, middle);
            write(construct.first());
            if (!construct.second().isEmpty()) {
                code.visitJumpInsn(GOTO, end);
            }
            code.visitLabel(middle);
            write(construct.second());
        } else {
            targets.put(node.immediate() + 1, end);
            code.visitLabel(middle);
            write(construct.first());
            if (node.op() == Op.LOOP) {
                code.visitJumpInsn(GOTO, middle);
            }
        }
        code.visitLabel(end);
    }

    private void call(Part.Method method) {
        code.visitVarInsn(ALOAD, THIS);
        code.visitVarInsn(ALOAD, MEMORY);
        code.visitMethodInsn(INVOKEVIRTUAL, owner, "part" + method.number(), "([I)I", false);
        code.visitVarInsn(ISTORE, EXIT_TAKEN);
        for (int exit : method.exits()) {
            Label other = new Label();
            code.visitVarInsn(ILOAD, EXIT_TAKEN);
            Bytecodes.pushInt(code, exit);
            code.visitJumpInsn(IF_ICMPNE, other);
            exit(exit);
            code.visitLabel(other);
        }
    }

    private void exit(int exit) {
        Label target = targets.get(exit);
        if (target != null) {
            code.visitJumpInsn(GOTO, target);
        } else {
            Bytecodes.pushInt(code, exit);
            code.visitInsn(IRETURN);
        }
    }

    private void instruction(Node node) {
        switch (node.op()) {
            case EXIT -> exit(node.immediate() + 1);
            case RETURN -> {
                code.visitVarInsn(ALOAD, THIS);
                push(node.operand(0));
                code.visitFieldInsn(PUTFIELD, KernelClass.BASE, "result", "I");
                exit(Part.Method.RETURN);
            }
            case SET -> assign(homes.variableKey(node), node.operand(0).type(), () -> push(node.operand(0)));
            case GET -> assign(Homes.key(node), node.type(), () -> load(homes.variableKey(node), node.type()));
            default -> {
                if (node.type() == Type.NONE) {
                    operation(node);
                } else {
                    assign(Homes.key(node), node.type(), () -> operation(node));
                }
            }
        }
    }

    private void operation(Node node) {
        boolean addressed = Bytecodes.takesAddress(node.op());
        if (addressed || node.op() == Op.COPY || node.op() == Op.CALL) {
            code.visitVarInsn(ALOAD, node.op() == Op.CALL ? THIS : MEMORY);
        }
        for (int i = 0; i < node.operandCount(); i++) {
            push(node.operand(i));
            if (addressed && i == 0 && node.immediate() != 0) {
                Bytecodes.pushInt(code, node.immediate());
                code.visitInsn(IADD);
            } else if (addressed) {
                Bytecodes.reinterpret(code, node.operand(i).type(), Type.INT);
            }
        }
        Bytecodes.operate(code, node);
        if (addressed) {
            Bytecodes.reinterpret(code, Type.INT, node.type());
        }
    }

    private void push(Node value) {
        if (value.isConstant()) {
            Bytecodes.pushConstant(code, value);
        } else if (value.op() == Op.ARGUMENT) {
            code.visitVarInsn(ALOAD, THIS);
            code.visitFieldInsn(GETFIELD, KernelClass.BASE, "argument" + value.immediate(), "I");
        } else {
            load(Homes.key(value), value.type());
        }
    }

    private void load(int key, Type type) {
        int number = homes.number(key);
        if (number == Homes.LOCAL) {
            code.visitVarInsn(type == Type.FLOAT ? FLOAD : ILOAD, local(key));
        } else if (pushShared(number)) {
            code.visitFieldInsn(GETFIELD, owner, "v" + number, Bytecodes.descriptor(type));
        } else {
            code.visitInsn(IALOAD);
            Bytecodes.reinterpret(code, Type.INT, type);
        }
    }

    private void assign(int key, Type type, Runnable value) {
        int number = homes.number(key);
        boolean isField = number != Homes.LOCAL && pushShared(number);
        value.run();
        if (number == Homes.LOCAL) {
            code.visitVarInsn(type == Type.FLOAT ? FSTORE : ISTORE, local(key));
        } else if (isField) {
            code.visitFieldInsn(PUTFIELD, owner, "v" + number, Bytecodes.descriptor(type));
        } else {
            Bytecodes.reinterpret(code, type, Type.INT);
            code.visitInsn(IASTORE);
        }
    }

    /** Pushes the instance and returns true for a field, or else the array and the index. */
    private boolean pushShared(int number) {
        code.visitVarInsn(ALOAD, THIS);
        if (number >= Homes.MAX_FIELDS) {
            code.visitFieldInsn(GETFIELD, KernelClass.BASE, "overflow", "[I");
            Bytecodes.pushInt(code, number - Homes.MAX_FIELDS);
        }
        return number < Homes.MAX_FIELDS;
    }

    private int local(int key) {
        return locals.computeIfAbsent(key, unused -> EXIT_TAKEN + 1 + locals.size());
    }
}
