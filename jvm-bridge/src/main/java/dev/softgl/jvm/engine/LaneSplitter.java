package dev.softgl.jvm.engine;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Schedule;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Rebuilds a kernel from scalars alone. A shuffle of whole lanes then costs nothing, and the builder folds what is
 * constant in a lane and drops the lanes that nothing reads.
 */
final class LaneSplitter {
    private final Schedule kernel;
    private final Builder builder = new Builder();
    private final Halves halves = new Halves();
    /** Four lanes for each of the schedule's values. A scalar is in all four. */
    private final Node[][] values;

    private final Map<Integer, Variable<Node>> variables = new HashMap<>();
    private final Label[] labels;
    /** For the step of a construct or an ELSE, the step of its ELSE or END. */
    private final int[] ends;

    private LaneSplitter(Schedule kernel) {
        this.kernel = kernel;
        values = new Node[kernel.routine().size() * kernel.groups()][];
        labels = new Label[kernel.routine().labels()];
        ends = new int[kernel.steps()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int step = 0; step < ends.length; step++) {
            Op op = kernel.node(step).op();
            if (op == Op.ELSE || op == Op.END) {
                ends[open.pop()] = step;
            }
            if (op == Op.ELSE || op.opens()) {
                open.push(step);
            }
        }
    }

    static Routine split(Schedule kernel) {
        LaneSplitter splitter = new LaneSplitter(kernel);
        splitter.steps(0, kernel.steps());
        return splitter.builder.finish();
    }

    private void steps(int from, int to) {
        for (int step = from; step < to; step++) {
            Node node = kernel.node(step);
            if (node.op().opens()) {
                step = construct(node, step);
            } else if (node.op() == Op.EXIT) {
                labels[node.immediate()].exit();
            } else {
                split(node, kernel.group(step));
            }
        }
    }

    /** Returns the step of the END. */
    private int construct(Node node, int step) {
        int end = ends[step];
        if (node.op() == Op.IF) {
            boolean hasElse = kernel.node(end).op() == Op.ELSE;
            builder.when(
                    (Bools) operand(node, 0, 0)[0],
                    () -> steps(step + 1, end),
                    hasElse ? () -> steps(end + 1, ends[end]) : null);
            return hasElse ? ends[end] : end;
        }
        if (node.op() == Op.LOOP) {
            builder.loop(label -> body(node, label, step));
        } else {
            builder.block(label -> body(node, label, step));
        }
        return end;
    }

    private void body(Node construct, Label label, int step) {
        labels[construct.immediate()] = label;
        steps(step + 1, ends[step]);
    }

    private void split(Node node, int group) {
        Node[] lanes = new Node[4];
        if (kernel.isVector(node) || node.op() == Op.STORE_VECTOR || node.op() == Op.STORE_PAIRS) {
            for (int lane = 0; lane < 4; lane++) {
                lanes[lane] = lane(node, group, lane);
            }
        } else {
            Arrays.fill(lanes, lane(node, group, 0));
        }
        values[kernel.value(node, group)] = lanes;
    }

    private Node lane(Node node, int group, int lane) {
        Node[] operands = new Node[node.operandCount()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = operand(node, i, group)[lane];
        }
        int immediate = node.immediate();
        Type type = node.type();
        if (node.op().kind() == Op.Kind.HALVES) {
            return halves.apply(node.op(), immediate, (Ints) operands[0], (Ints) operands[operands.length - 1]);
        }
        return switch (node.op()) {
            case CONSTANT -> builder.constant(type, immediate);
            case VECTOR_CONSTANT -> builder.constant(type, node.pattern(lane));
            case VECTOR -> operands[lane];
            case SHUFFLE -> shuffle(node, group, node.pattern(lane));
            case JOIN_BYTES -> joinBytes(operands, immediate);
            case LANE -> operand(node, 0, group)[immediate];
            case SIGN_BITS -> signBits(node, group);
            case ANY -> any(node);
            case GROUP -> builder.of(group);
            case MERGE -> kernel.isOneScalar(node.operand(0)) ? operands[1] : builder.add(type, Op.SELECT, 0, operands);
            case GET, SET -> access(node, 4 * kernel.variable(node, group) + lane, operands);
            case LOAD_VECTOR -> builder.add(type, Op.LOAD, immediate + 4 * lane, operands);
            case LOAD_PAIR ->
                lane < 2 ? builder.add(type, Op.LOAD, immediate + 4 * lane, operands) : builder.constant(type, 0);
            case LOAD_PAIRS -> builder.add(type, Op.LOAD, immediate + 4 * (lane & 1), operands[lane / 2]);
            case STORE_VECTOR -> builder.add(type, Op.STORE, immediate + 4 * lane, operands);
            case STORE_PAIRS ->
                builder.add(type, Op.STORE, immediate + 4 * (lane & 1), operands[lane / 2], operands[2]);
            default -> builder.add(type, node.op(), immediate, operands);
        };
    }

    private Node[] operand(Node node, int index, int group) {
        return values[kernel.value(node.operand(index), group)];
    }

    private Node access(Node node, int key, Node[] operands) {
        Variable<Node> variable = variables.get(key);
        if (variable == null) {
            variable = builder.variable(node.op() == Op.SET ? operands[0] : builder.constant(node.type(), 0));
            variables.put(key, variable);
        } else if (node.op() == Op.SET) {
            variable.set(operands[0]);
        }
        return node.op() == Op.GET ? variable.get() : null;
    }

    /** Moves each run of bytes that are neighbours in one source word at once. */
    private Node shuffle(Node node, int group, int picks) {
        Ints[] parts = {builder.of(0), builder.of(0)};
        for (int position = 0, run; position < 4; position += run) {
            int pick = picks >>> 8 * position & 31;
            Node lane = operand(node, pick / 16, group)[pick / 4 % 4];
            Ints source = lane instanceof Floats floats ? floats.bits() : (Ints) lane;
            if (position == 0 && picks == pick * 0x01010101 + 0x03020100 && pick % 4 == 0) {
                return source;
            }
            boolean pair = position % 2 == 0 && pick % 4 < 3 && (picks >>> 8 * position + 8 & 31) == pick + 1;
            run = pair ? 2 : 1;
            Ints field = halves.field(source, 8 * (pick % 4), 8 * run);
            parts[position / 2] = parts[position / 2].or(field.shiftLeft(8 * (position % 2)));
        }
        return halves.join(parts[0], parts[1], true);
    }

    private Node joinBytes(Node[] operands, int unbounded) {
        Ints word = builder.of(0);
        for (int i = 0; i < 4; i++) {
            Ints bits = (Ints) operands[i];
            Ints low = (unbounded >> i & 1) != 0 ? bits.signedField(0, 16).clamp(0, 255) : bits.and(0xff);
            word = word.or(low.shiftLeft(8 * i));
        }
        return word;
    }

    private Node signBits(Node node, int group) {
        Ints bits = builder.of(0);
        for (int lane = 0; lane < 4 * node.operandCount(); lane++) {
            Ints word = (Ints) operand(node, lane / 4, group)[lane % 4];
            boolean isMask = word.op() == Op.REINTERPRET && word.operand(0) instanceof Bools;
            bits = bits.or(
                    isMask ? word.and(1 << lane) : word.shiftRightUnsigned(31).shiftLeft(lane));
        }
        return bits;
    }

    private Node any(Node node) {
        Bools any = builder.of(false);
        for (int group = 0; group < kernel.groups(); group++) {
            for (Node lane : operand(node, 0, group)) {
                any = any.or((Bools) lane);
            }
        }
        return any;
    }
}
