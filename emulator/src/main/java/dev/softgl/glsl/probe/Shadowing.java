package dev.softgl.glsl.probe;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Report;
import dev.softgl.shader.ShaderBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Rewrites a marked routine into one that computes a {@link Shadow} beside each value, and has reports in place of its
 * outputs. A shadow is reported only where its value is used: at an output or a branch. So a value that is overwritten,
 * or that a selection passes over, is never judged.
 */
final class Shadowing {
    private final ShaderBuilder builder = new ShaderBuilder();
    private final Routine routine;
    private final List<Site> sites;
    private final Flow flow;
    private final DrawnInputs inputs;
    private final boolean tracing;
    private final int arrayWords;
    /** The channels that arrays keep, each in a copy of all their memory. */
    private final long arrayChannels;

    private final Node[] values;
    private final Shadow[] shadows;
    private final Label[] labels;
    private final Map<Integer, Variable<Node>> variables = new HashMap<>();
    /** Of the conditions of the branches around the node in hand. */
    private Shadow control = Shadow.CLEAN;

    private Shadowing(Routine routine, CheckProbe probe, Flow flow, DrawnInputs inputs, boolean tracing) {
        this.routine = routine;
        this.sites = probe.sites;
        this.flow = flow;
        this.inputs = inputs;
        this.tracing = tracing;
        arrayWords = probe.arrayWords();
        long wanted = followed(flow.ofArrays());
        arrayChannels = arrayWords * (1 + Long.bitCount(wanted)) <= ShaderBuilder.MAX_ARRAY_WORDS ? wanted : 0;
        values = new Node[routine.size()];
        shadows = new Shadow[routine.size()];
        labels = new Label[routine.labels()];
    }

    /** Without {@code tracing}, NaNs and infinities are noticed at the outputs but not followed, which is much faster. */
    static Routine apply(Routine routine, CheckProbe probe, Flow flow, DrawnInputs inputs, boolean tracing) {
        Shadowing pass = new Shadowing(routine, probe, flow, inputs, tracing);
        Node[] pool = new Node[routine.pool().length];
        for (int i = 0; i < pool.length; i++) {
            pool[i] = pass.builder.of(routine.pool()[i]);
        }
        pass.builder.pool(pool);
        pass.run(0, routine.size());
        return pass.builder.finish();
    }

    private long followed(long channels) {
        return tracing ? channels : channels & ~(1L << Report.ORIGIN);
    }

    private void run(int from, int to) {
        for (int id = from; id < to; id++) {
            Node node = routine.node(id);
            if (node.op().opens()) {
                id = construct(node);
            } else {
                copy(node);
            }
        }
    }

    /** Returns the construct's END. */
    private int construct(Node node) {
        int first = node.id() + 1;
        int middle = closer(first);
        int end = routine.node(middle).op() == Op.ELSE ? closer(middle + 1) : middle;
        Consumer<Label> body = label -> {
            labels[node.immediate()] = label;
            run(first, end);
        };
        if (node.op() == Op.BLOCK) {
            builder.block(body);
        } else if (node.op() == Op.LOOP) {
            builder.loop(node.operand(0).immediate(), body);
        } else {
            Shadow outer = control;
            report(Report.ALWAYS, shadow(node, 0));
            control = outer.or(shadow(node, 0));
            builder.when(
                    (Bools) value(node, 0),
                    () -> run(first, middle),
                    middle == end ? null : () -> run(middle + 1, end));
            control = outer;
        }
        return end;
    }

    private int closer(int from) {
        int id = from;
        for (int depth = 0;
                depth > 0 || routine.node(id).op() != Op.END && routine.node(id).op() != Op.ELSE;
                id++) {
            depth += routine.node(id).op().opens() ? 1 : routine.node(id).op() == Op.END ? -1 : 0;
        }
        return id;
    }

    private void copy(Node node) {
        Node[] operands = new Node[node.operandCount()];
        Shadow shadow = Shadow.CLEAN;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = value(node, i);
            shadow = shadow.or(shadow(node, i));
        }
        int id = node.id();
        shadows[id] = shadow;
        switch (node.op()) {
            case CONSTANT -> values[id] = builder.constant(node.type(), node.immediate());
            case EXIT -> labels[node.immediate()].exit();
            case GET -> {
                values[id] = get(node.immediate(), -1, node.type());
                shadows[id] = gather(followed(flow.ofVariable(node.immediate())), channel ->
                        (Ints) get(node.immediate(), channel, Type.INT));
            }
            case SET -> {
                set(node.immediate(), -1, operands[0]);
                each(
                        followed(flow.ofVariable(node.immediate())),
                        channel -> set(node.immediate(), channel, shadows[id].word(builder, channel)));
            }
            case PURE_INTRINSIC, READ_INTRINSIC, EFFECT_INTRINSIC -> intrinsic(node, operands);
            default -> {
                values[id] = builder.add(node.type(), node.op(), node.immediate(), operands);
                shadows[id] = chosen(node);
            }
        }
        if (node.type() == Type.BOOL) {
            shadows[id] = shadows[id].without(Report.ORIGIN);
        }
    }

    /** The shadow of arithmetic, less that of an operand which makes no difference. */
    private Shadow chosen(Node node) {
        if (node.op() == Op.SELECT) {
            Shadow condition = shadow(node, 0);
            return condition.or(shadow(node, 1)
                    .minus(condition)
                    .where((Bools) value(node, 0), shadow(node, 2).minus(condition)));
        } else if (node.type() == Type.BOOL && (node.op() == Op.AND || node.op() == Op.OR)) {
            return undecided(node, 0).or(undecided(node, 1));
        }
        // The builder turns a choice between a value and zero into this.
        for (int i = 0; i < 2 && node.op() == Op.AND; i++) {
            Node mask = node.operand(i);
            if (mask.op() == Op.REINTERPRET && mask.operand(0).type() == Type.BOOL) {
                return shadow(node, i)
                        .or(shadow(node, 1 - i).minus(shadow(node, i)).where((Bools) value(mask, 0), Shadow.CLEAN));
            }
        }
        return shadows[node.id()];
    }

    /** An operand of a logical operator counts unless the other is sound and decides the result alone. */
    private Shadow undecided(Node node, int operand) {
        Bools other = (Bools) value(node, 1 - operand);
        Bools open = node.op() == Op.AND ? other : other.not();
        return shadow(node, operand).where(open.or(shadow(node, 1 - operand).isSet(builder)), Shadow.CLEAN);
    }

    private void intrinsic(Node node, Node[] operands) {
        int id = node.id();
        int index = Intrinsic.index(node);
        Shadow shadow = shadows[id];
        switch (Intrinsic.of(node)) {
            case MARK -> {
                values[id] = operands[0];
                shadows[id] = marked(index, operands, shadow(node, 0));
            }
            case ARRAY_LOAD -> {
                values[id] = builder.add(node.type(), node.op(), node.immediate(), operands);
                shadows[id] = shadow.or(gather(arrayChannels, channel ->
                        (Ints) builder.add(Type.INT, node.op(), inArray(node, channel), operands[0])));
            }
            case ARRAY_STORE -> {
                builder.add(Type.NONE, node.op(), node.immediate(), operands);
                each(
                        arrayChannels,
                        channel -> builder.add(
                                Type.NONE,
                                node.op(),
                                inArray(node, channel),
                                operands[0],
                                shadow.word(builder, channel)));
            }
            case DISCARD -> {
                report(Report.DISCARDING, control);
                builder.discard();
            }
            case SET_DEPTH -> {
                output(Report.ALWAYS, shadow);
                builder.setDepth((Floats) operands[0]);
            }
            // WebGL zeroes these two, and shaders often set only the parts that will be used.
            case SET_POSITION -> output(Report.ALWAYS, shadow.without(Report.UNSET));
            case SET_VARYING -> output(Report.ALWAYS, shadow.without(Report.UNSET), 0);
            case SET_COLOR -> output(Report.COLOR + index, shadow);
            case SET_POINT_SIZE -> output(Report.POINT_SIZE, shadow);
            case SET_CAPTURE -> output(Report.CAPTURE, shadow);
            default -> {
                if (node.op() == Op.EFFECT_INTRINSIC) {
                    output(Report.ALWAYS, shadow);
                } else {
                    values[id] = inputs.read(builder, node, operands);
                }
            }
        }
    }

    private int inArray(Node access, int channel) {
        int copy = 1 + Long.bitCount(arrayChannels & (1L << channel) - 1);
        return Intrinsic.of(access).immediate(Intrinsic.index(access) + copy * arrayWords);
    }

    private Shadow marked(int site, Node[] operands, Shadow shadow) {
        Site.Role role = sites.get(site).role();
        if (role == Site.Role.FAULT) {
            return shadow.or(taint(site, (Bools) operands[1]));
        } else if (role == Site.Role.DECLARATION) {
            return Shadow.of(Report.UNSET, builder.of(site + 1));
        } else if (role == Site.Role.READ) {
            return shadow.without(Report.UNSET)
                    .or(taint(site, shadow.word(builder, Report.UNSET).notEqualTo(0)));
        }
        Shadow rest = shadow.without(Report.ORIGIN);
        if (!(operands[0] instanceof Floats number) || !tracing && role == Site.Role.ORIGIN) {
            return rest;
        }
        Ints earlier = shadow.word(builder, Report.ORIGIN);
        Ints blamed = tracing ? earlier.equalTo(0).select(builder.of(site + 1), earlier) : builder.of(1);
        return rest.or(
                Shadow.of(Report.ORIGIN, number.abs().atMost(Float.MAX_VALUE).select(builder.of(0), blamed)));
    }

    private Shadow taint(int site, Bools condition) {
        int bit = flow.bitOf(site);
        return bit < 0 ? Shadow.CLEAN : Shadow.of(Report.FIRST_BITS + bit / 32, condition.select(1 << bit % 32, 0));
    }

    private void output(int use, Shadow shadow) {
        output(use, shadow, sites.size());
    }

    /** A NaN in a value that is undefined anyway is the same fault again. Its site is counted from {@code firstSite}. */
    private void output(int use, Shadow shadow, int firstSite) {
        Shadow undefined = shadow.without(Report.ORIGIN);
        Ints origin = shadow.word(builder, Report.ORIGIN);
        Bools silent = origin.equalTo(0).or(undefined.isSet(builder));
        report(use, undefined.or(Shadow.of(Report.ORIGIN, silent.select(builder.of(0), origin.plus(firstSite)))));
    }

    private void report(int use, Shadow shadow) {
        each(
                shadow.channels(),
                channel -> builder.add(
                        Type.NONE,
                        Op.EFFECT_INTRINSIC,
                        Intrinsic.REPORT.immediate(Report.index(use, channel)),
                        shadow.word(builder, channel)));
    }

    /** Channel -1 is the value itself. */
    private Node get(int variable, int channel, Type type) {
        Variable<Node> known = variables.get(variable * (Report.MOST_CHANNELS + 1) + channel);
        return known == null ? builder.constant(type, 0) : known.get();
    }

    private void set(int variable, int channel, Node value) {
        int key = variable * (Report.MOST_CHANNELS + 1) + channel;
        Variable<Node> known = variables.get(key);
        if (known == null) {
            variables.put(key, builder.variable(value));
        } else {
            known.set(value);
        }
    }

    private Node value(Node node, int operand) {
        return values[node.operand(operand).id()];
    }

    private Shadow shadow(Node node, int operand) {
        return shadows[node.operand(operand).id()];
    }

    private static void each(long channels, IntConsumer action) {
        for (long left = channels; left != 0; left &= left - 1) {
            action.accept(Long.numberOfTrailingZeros(left));
        }
    }

    private static Shadow gather(long channels, IntFunction<Ints> word) {
        Shadow shadow = Shadow.CLEAN;
        for (long left = channels; left != 0; left &= left - 1) {
            int channel = Long.numberOfTrailingZeros(left);
            shadow = shadow.or(Shadow.of(channel, word.apply(channel)));
        }
        return shadow;
    }
}
