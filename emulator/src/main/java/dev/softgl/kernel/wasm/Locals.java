package dev.softgl.kernel.wasm;

import dev.softgl.kernel.Op;
import dev.softgl.kernel.Schedule;
import java.util.Arrays;

/**
 * Gives each value a local for as long as it lives. Engines take time in proportion to the number of locals at every
 * branch, so they are reused. A value is known by a key of the caller's choosing.
 */
final class Locals {
    private static final int ARGUMENTS = 4;
    private static final int[] TYPES = {Opcodes.I32, Opcodes.F32, Opcodes.V128};

    /** The innermost loop around each step, by its first step, or -1. */
    private final int[] loops;

    private final int[] loopEnds;
    private final int[] firstSteps;
    private final int[] lastSteps;
    private final byte[] kinds;
    private final int[] numbers;
    private final int[] counts = new int[TYPES.length];

    Locals(Schedule kernel, int keys) {
        firstSteps = new int[keys];
        lastSteps = new int[keys];
        kinds = new byte[keys];
        numbers = new int[keys];
        loops = new int[kernel.steps()];
        loopEnds = new int[kernel.steps()];
        int[] open = new int[kernel.steps()];
        int depth = 0;
        int loop = -1;
        for (int step = 0; step < loops.length; step++) {
            Op op = kernel.node(step).op();
            loops[step] = loop;
            if (op.opens()) {
                open[depth++] = step;
                loop = op == Op.LOOP ? step : loop;
            } else if (op == Op.END && open[--depth] == loop) {
                loopEnds[loop] = step;
                loop = loops[loop];
            }
        }
    }

    /** Says where a value is first set. Steps are counted from 1 in the tables, so that 0 means never. */
    void define(int key, int step, int type) {
        if (firstSteps[key] == 0) {
            firstSteps[key] = step + 1;
            kinds[key] = (byte) (type == Opcodes.I32 ? 0 : type == Opcodes.F32 ? 1 : 2);
        }
    }

    /** A value from outside a loop lives to the end of it. */
    void use(int key, int step) {
        int last = step;
        for (int loop = loops[step]; loop >= firstSteps[key]; loop = loops[loop]) {
            last = loopEnds[loop];
        }
        lastSteps[key] = Math.max(lastSteps[key], last + 1);
    }

    boolean isUsed(int key) {
        return lastSteps[key] != 0;
    }

    /** A linear scan, once all uses are known. */
    void allocate() {
        int[] starting = new int[loops.length + 1];
        int[] ending = new int[loops.length + 1];
        int[] nextStarting = new int[numbers.length];
        int[] nextEnding = new int[numbers.length];
        Arrays.fill(starting, -1);
        Arrays.fill(ending, -1);
        for (int key = 0; key < numbers.length; key++) {
            if (isUsed(key)) {
                nextStarting[key] = starting[firstSteps[key]];
                starting[firstSteps[key]] = key;
                nextEnding[key] = ending[lastSteps[key]];
                ending[lastSteps[key]] = key;
            }
        }
        int[][] free = new int[TYPES.length][2 * starting.length];
        int[] freeCounts = new int[TYPES.length];
        for (int step = 1; step < starting.length; step++) {
            for (int key = starting[step]; key >= 0; key = nextStarting[key]) {
                int kind = kinds[key];
                numbers[key] = freeCounts[kind] > 0 ? free[kind][--freeCounts[kind]] : counts[kind]++;
            }
            for (int key = ending[step]; key >= 0; key = nextEnding[key]) {
                free[kinds[key]][freeCounts[kinds[key]]++] = numbers[key];
            }
        }
    }

    int index(int key) {
        return ARGUMENTS + numbers[key] + (kinds[key] > 0 ? counts[0] : 0) + (kinds[key] > 1 ? counts[1] : 0);
    }

    void declare(Bytes code) {
        code.unsigned(TYPES.length);
        for (int kind = 0; kind < TYPES.length; kind++) {
            code.unsigned(counts[kind]).add(TYPES[kind]);
        }
    }
}
