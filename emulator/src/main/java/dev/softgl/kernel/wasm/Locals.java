package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives each value a local for as long as it lives, while the code is written from its start. Engines take time in
 * proportion to the number of locals at every branch, so they are reused.
 */
final class Locals {
    private static final int ARGUMENTS = 4;

    private final Bytes code;
    private final Local[] byKey;
    private final Bytes declarations = new Bytes();
    /** Chains of the locals that hold nothing, by how far their type is above {@code V128}. */
    private final Local[] free = new Local[I32 - V128 + 1];
    /** The open ones, from the outermost. */
    private final List<Loop> loops = new ArrayList<>();

    private int count;
    /** The chain of those whose values the current step is the last to have. */
    private Local released;

    // The last instruction that set a local.
    private int setKey = -1;
    private int setStart;
    private int setEnd;

    Locals(int keys, Bytes code) {
        this.code = code;
        byKey = new Local[keys];
    }

    /** A value that has just been set, and that nothing else reads, stays on the stack. */
    void get(int key, boolean isOnlyRead) {
        if (isOnlyRead && key == setKey && code.length() == setEnd) {
            code.truncate(setStart);
        } else {
            code.add(LOCAL_GET).unsigned(byKey[key].index);
        }
    }

    void set(int key, int type, int step) {
        if (byKey[key] == null) {
            byKey[key] = take(type);
            byKey[key].firstStep = step;
        }
        setKey = key;
        setStart = code.length();
        setEnd = code.add(LOCAL_SET).unsigned(byKey[key].index).length();
    }

    /** No later step has the value. One from outside a loop lives to the end of it all the same. */
    void release(int key) {
        Local local = byKey[key];
        Loop keeper = null;
        for (int i = loops.size() - 1; i >= 0 && loops.get(i).start > local.firstStep; i--) {
            keeper = loops.get(i);
        }
        if (keeper == null) {
            local.next = released;
            released = local;
        } else {
            local.next = keeper.released;
            keeper.released = local;
        }
    }

    void endStep() {
        makeFree(released);
        released = null;
    }

    void beginLoop(int step) {
        loops.add(new Loop(step));
    }

    void endLoop() {
        makeFree(loops.remove(loops.size() - 1).released);
    }

    /** What comes before the code in a function's body. */
    Bytes declarations() {
        return new Bytes().unsigned(count).append(declarations);
    }

    private Local take(int type) {
        Local local = free[type - V128];
        if (local == null) {
            declarations.add(1).add(type);
            return new Local(ARGUMENTS + count++, type);
        }
        free[type - V128] = local.next;
        return local;
    }

    private void makeFree(Local chain) {
        for (Local rest = chain; rest != null; ) {
            Local local = rest;
            rest = local.next;
            local.next = free[local.type - V128];
            free[local.type - V128] = local;
        }
    }

    private static final class Local {
        final int index;
        final int type;
        /** That which first set its present value. */
        int firstStep;

        Local next;

        Local(int index, int type) {
            this.index = index;
            this.type = type;
        }
    }

    private static final class Loop {
        final int start;
        /** The chain of the locals that are free after it. */
        Local released;

        Loop(int start) {
            this.start = start;
        }
    }
}
