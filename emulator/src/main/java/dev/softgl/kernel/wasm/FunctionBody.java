package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.*;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Schedule;
import dev.softgl.kernel.Type;
import java.util.ArrayList;
import java.util.List;

/** A kernel as the body of a WebAssembly function: its control flow, and the locals that hold its values. */
final class FunctionBody {
    private final Schedule kernel;
    private final Operands operands;
    private final Instructions instructions;
    private final Draft draft;
    private final Bytes code = new Bytes();
    private final Locals locals;
    private final List<Node> open = new ArrayList<>();
    private final List<Integer> seldomBranches = new ArrayList<>();
    private boolean calls;

    FunctionBody(Schedule kernel, boolean hasRelaxedSimd) {
        this.kernel = kernel;
        operands = new Operands(kernel);
        instructions = new Instructions(kernel, operands, hasRelaxedSimd);
        draft = operands.draft;
        locals = new Locals(operands.keys(), code);
        for (int step = kernel.steps() - 1; step >= 0; step--) {
            Node node = operands.moveTo(step);
            calls |= node.op() == Op.CALL;
            if (node.op() == Op.IF) {
                operands.scalar(node.operand(0));
            } else if (!isControl(node)) {
                value(node);
            }
            draft.endStep(step);
        }
    }

    ConstantPool pool() {
        return operands.pool;
    }

    boolean callsKernels() {
        return calls;
    }

    /** The offsets in the body of the branches that are seldom taken. */
    List<Integer> seldomBranches() {
        return seldomBranches;
    }

    Bytes emit(int poolAddress) {
        for (int step = 0; step < kernel.steps(); step++) {
            draft.complete(step, locals, poolAddress, code);
            if (isControl(kernel.node(step))) {
                control(step);
            }
        }
        Bytes body = locals.declarations();
        seldomBranches.replaceAll(offset -> body.length() + offset);
        return body.append(code).addAll(I32_CONST, 0, END);
    }

    private static boolean isControl(Node node) {
        return node.op().kind() == Op.Kind.CONTROL && node.op() != Op.SET;
    }

    private void value(Node node) {
        if (node.type() == Type.NONE) {
            instructions.emit(node);
            return;
        }
        boolean asVector = draft.isRead(operands.vectorKey(node));
        if (kernel.isVector(node)) {
            if (asVector) {
                instructions.emit(node);
                operands.set(node, true);
            }
            return;
        }
        boolean splatLoad = node.op() == Op.LOAD || node.op() == Op.LOAD_FIXED;
        if (draft.isRead(operands.scalarKey(node)) || asVector && !splatLoad) {
            instructions.emit(node);
            operands.set(node, false);
        } else if (node.op().kind() == Op.Kind.EFFECT) {
            instructions.emit(node);
            draft.code.add(DROP);
        }
        if (asVector) {
            if (splatLoad) {
                operands.loadSplat(node);
            } else {
                operands.splat(node);
            }
            operands.set(node, true);
        }
    }

    private void control(int step) {
        Node node = kernel.node(step);
        switch (node.op()) {
            case IF -> {
                if (node.immediate() == 1) {
                    seldomBranches.add(code.length());
                }
                code.addAll(IF, NO_RESULT);
            }
            case ELSE -> code.add(ELSE);
            case BLOCK -> code.addAll(BLOCK, NO_RESULT);
            case LOOP -> {
                code.addAll(BLOCK, NO_RESULT, LOOP, NO_RESULT);
                locals.beginLoop(step);
            }
            case EXIT -> code.add(BR).unsigned(depthOf(node.immediate()));
            default -> {
                if (open.remove(open.size() - 1).op() == Op.LOOP) {
                    code.addAll(BR, 0, END);
                    locals.endLoop();
                }
                code.add(END);
            }
        }
        if (node.op().opens()) {
            open.add(node);
        }
    }

    private int depthOf(int label) {
        int depth = -1;
        for (int i = open.size() - 1; ; i--) {
            Node construct = open.get(i);
            depth += construct.op() == Op.LOOP ? 2 : 1;
            if (construct.op() != Op.IF && construct.immediate() == label) {
                return depth;
            }
        }
    }
}
