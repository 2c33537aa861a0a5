package dev.softgl.kernel;

import dev.softgl.memory.Memory;
import java.util.Arrays;

/** Runs one kernel for the {@link Evaluator}. Every value has four lanes here; a scalar's are alike. */
final class Interpreter {
    private final Engine engine;
    private final Memory memory;
    private final Schedule kernel;
    private final Node[] nodes;
    /** For each step, where the lanes of its result (for SET, of its variable) and of its operands are. */
    private final int[][] places;
    /** Where a step goes when it does not go on to the next. */
    private final int[] jumps;

    private final int[] lanes;

    Interpreter(Engine engine, Memory memory, Schedule kernel) {
        this.engine = engine;
        this.memory = memory;
        this.kernel = kernel;
        int variablesStart = kernel.routine().size() * kernel.groups();
        lanes = new int[4 * (variablesStart + kernel.routine().variables() * kernel.groups())];
        nodes = new Node[kernel.steps()];
        places = new int[nodes.length][];
        jumps = new int[nodes.length];
        for (int step = 0; step < nodes.length; step++) {
            Node node = kernel.node(step);
            int group = kernel.group(step);
            int[] place = new int[Math.max(4, 1 + node.operands.length)];
            place[0] = 4 * kernel.value(node, group);
            for (int i = 0; i < node.operands.length; i++) {
                place[i + 1] = 4 * kernel.value(node.operands[i], group);
            }
            if (node.op == Op.GET || node.op == Op.SET) {
                place[node.op == Op.GET ? 1 : 0] = 4 * (variablesStart + kernel.variable(node, group));
            }
            nodes[step] = node;
            places[step] = place;
        }
        link();
    }

    private void link() {
        int[] open = new int[nodes.length];
        int[] after = new int[kernel.routine().labels()];
        int depth = 0;
        for (int step = 0; step < nodes.length; step++) {
            Op op = nodes[step].op;
            if (op == Op.ELSE || op == Op.END) {
                Node opener = nodes[open[--depth]];
                jumps[open[depth]] = step + 1;
                jumps[step] = opener.op == Op.LOOP ? open[depth] + 1 : step + 1;
                if (opener.op == Op.LOOP || opener.op == Op.BLOCK) {
                    after[opener.immediate] = step + 1;
                }
            }
            if (op.opens() || op == Op.ELSE) {
                open[depth++] = step;
            }
        }
        for (int step = 0; step < nodes.length; step++) {
            if (nodes[step].op == Op.EXIT) {
                jumps[step] = after[nodes[step].immediate];
            }
        }
    }

    int run(int... arguments) {
        for (int step = 0; step < nodes.length; ) {
            Node node = nodes[step];
            int[] place = places[step];
            switch (node.op) {
                case IF -> step = lanes[place[1]] != 0 ? step + 1 : jumps[step];
                case ELSE, END, EXIT -> step = jumps[step];
                case BLOCK, LOOP -> step++;
                case RETURN -> {
                    return lanes[place[1]];
                }
                case ARGUMENT -> Arrays.fill(lanes, place[0], place[0] + 4, arguments[nodes[step++].immediate]);
                default -> execute(node, place, step++);
            }
        }
        return 0;
    }

    private void execute(Node node, int[] place, int step) {
        if (node.type() == Type.NONE && node.op != Op.SET) {
            store(node, place);
        } else if (kernel.isVector(node)) {
            for (int lane = 0; lane < 4; lane++) {
                lanes[place[0] + lane] = evaluate(node, place, lane, step);
            }
        } else {
            int value = evaluate(node, place, 0, step);
            for (int lane = 0; lane < 4; lane++) {
                lanes[place[0] + lane] = value;
            }
        }
    }

    private int evaluate(Node node, int[] place, int lane, int step) {
        int a = lanes[place[1] + lane];
        int b = lanes[place[2] + lane];
        if (node.op.isArithmetic()) {
            return Arithmetic.evaluate(node.op, node.immediate, a, b, lanes[place[3] + lane]);
        }
        return switch (node.op) {
            case CONSTANT -> node.immediate;
            case GET, SET -> a;
            case VECTOR_CONSTANT -> node.pattern[lane];
            case VECTOR -> lanes[place[1 + lane]];
            case SHUFFLE -> shuffle(node.pattern[lane], place);
            case JOIN_BYTES -> joinBytes(place, lane);
            case LANE -> lanes[place[1] + node.immediate];
            case SIGN_BITS -> {
                int bits = 0;
                for (int i = 0; i < node.operands.length; i++) {
                    bits |= signBits(place[1 + i]) << 4 * i;
                }
                yield bits;
            }
            case ANY -> any(node.operands[0]);
            case GROUP -> kernel.group(step);
            case LOAD_BYTE -> memory.getByte(a + node.immediate);
            case LOAD_SHORT -> memory.getShort(a + node.immediate);
            case LOAD, LOAD_FIXED, ATOMIC_LOAD -> memory.getInt(a + node.immediate);
            case LOAD_VECTOR -> memory.getInt(a + node.immediate + 4 * lane);
            case LOAD_PAIR -> lane < 2 ? memory.getInt(a + node.immediate + 4 * lane) : 0;
            case LOAD_PAIRS -> memory.getInt((lane < 2 ? a : b) + node.immediate + 4 * (lane & 1));
            case ATOMIC_EXCHANGE -> {
                int old = memory.getInt(a + node.immediate);
                memory.putInt(a + node.immediate, b);
                yield old;
            }
            case CALL -> engine.call(a, b, lanes[place[3]], lanes[place[4]], lanes[place[5]]);
            case NOW -> (int) (System.nanoTime() / 1_000_000);
            default -> throw new IllegalStateException("a kernel cannot hold " + node.op);
        };
    }

    private void store(Node node, int[] place) {
        if (node.op == Op.COPY) {
            memory.copy(lanes[place[1]], lanes[place[2]], lanes[place[3]]);
            return;
        }
        for (int lane = 0; lane < 4; lane++) {
            int address = lanes[place[1] + lane] + node.immediate;
            int value = lanes[place[2] + lane];
            switch (node.op) {
                case STORE_BYTE -> memory.putByte(address, value);
                case STORE_SHORT -> memory.putShort(address, value);
                case STORE -> memory.putInt(address, value);
                case STORE_VECTOR -> memory.putInt(address + 4 * lane, value);
                case STORE_PAIRS ->
                    memory.putInt(
                            (lane < 2 ? address : value + node.immediate) + 4 * (lane & 1), lanes[place[3] + lane]);
                default -> throw new IllegalStateException("a kernel cannot hold " + node.op);
            }
        }
    }

    private int shuffle(int picks, int[] place) {
        int word = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int pick = picks >>> shift & 31;
            word |= (lanes[place[1 + pick / 16] + pick / 4 % 4] >>> 8 * (pick % 4) & 0xff) << shift;
        }
        return word;
    }

    private int joinBytes(int[] place, int lane) {
        int word = 0;
        for (int i = 0; i < 4; i++) {
            word |= Math.max(0, Math.min(255, (short) lanes[place[1 + i] + lane])) << 8 * i;
        }
        return word;
    }

    private int signBits(int place) {
        int bits = 0;
        for (int lane = 0; lane < 4; lane++) {
            bits |= lanes[place + lane] >>> 31 << lane;
        }
        return bits;
    }

    private int any(Node condition) {
        for (int group = 0; group < kernel.groups(); group++) {
            if (signBits(4 * kernel.value(condition, group)) != 0) {
                return -1;
            }
        }
        return 0;
    }
}
