package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Builds a routine with structured control flow. As each node is added, constants are folded, a common subexpression
 * is shared, and what a loop does not change is placed before the loop.
 */
public class Builder {
    private final boolean optimizing;
    private final Subexpressions available = new Subexpressions();
    private final Region constants = new Region(null, null);
    /** Where each table starts in the pool. */
    private final Map<List<Integer>, Integer> tables = new HashMap<>();

    private int[] pool = {};
    private Region region = new Region(null, null);
    /** The number of loops around {@link #region}. */
    private int loopDepth;
    /** The innermost open region at each lesser depth. */
    private final List<Region> outer = new ArrayList<>();

    private int nodes;
    private int variables;
    private int labels;
    private boolean isInOneStretch;

    public Builder() {
        this(true);
    }

    /** Without {@code optimizing}, only operations on constants are folded; the results must be the same. */
    public Builder(boolean optimizing) {
        this.optimizing = optimizing;
    }

    public final boolean isOptimizing() {
        return optimizing;
    }

    /** The nodes made so far. */
    public final int size() {
        return nodes;
    }

    public final Floats of(float value) {
        return (Floats) constant(Type.FLOAT, Float.floatToRawIntBits(value));
    }

    public final Ints of(int value) {
        return (Ints) constant(Type.INT, value);
    }

    public final Bools of(boolean value) {
        return (Bools) constant(Type.BOOL, value ? -1 : 0);
    }

    /** A constant may be used anywhere in the routine. */
    public final Node constant(Type type, int bits) {
        Node node = available.find(type, Op.CONSTANT, bits, null, Node.NO_OPERANDS);
        if (node == null) {
            node = adopt(Node.create(type, Op.CONSTANT, bits, null, Node.NO_OPERANDS), constants, 0);
            available.offer(node, constants);
        }
        return node;
    }

    /** Puts the bits of constants in the routine's pool of read-only words, once, and returns the first's index. */
    public final int pool(Node[] table) {
        List<Integer> words = new ArrayList<>(table.length);
        for (Node constant : table) {
            words.add(constant.immediate);
        }
        Integer known = tables.putIfAbsent(words, pool.length);
        if (known != null) {
            return known;
        }
        int first = pool.length;
        pool = Arrays.copyOf(pool, first + table.length);
        for (int i = 0; i < table.length; i++) {
            pool[first + i] = table[i].immediate;
        }
        return first;
    }

    public final <T extends Node> Variable<T> variable(T initial) {
        Variable<T> variable = new Variable<>(this, variables++, initial.type());
        set(variable, initial);
        return variable;
    }

    public final void when(Bools condition, Runnable then) {
        branch(condition, then, null, false);
    }

    /** Builds only the arm that is taken, if the condition is constant. */
    public final void when(Bools condition, Runnable then, Runnable otherwise) {
        branch(condition, then, otherwise, false);
    }

    /** A branch that is kept out of the way of the code around it. */
    public final void seldom(Bools condition, Runnable then) {
        branch(condition, then, null, true);
    }

    /** Code that can be left early. One that is left only at its end costs nothing. */
    public final void block(Consumer<Label> body) {
        Label label = new Label(this, labels++);
        Region inner = enter(region.loop);
        body.accept(label);
        label.exits -= inner.dropExit(label) ? 1 : 0;
        if (label.exits == 0) {
            region = inner.parent;
            inner.dissolve();
        } else {
            close();
            append(Op.BLOCK, label.number, inner, null);
        }
    }

    /** Repeats the body until it exits. */
    public final void loop(Consumer<Label> body) {
        loop(-1, body);
    }

    /** A loop whose body, which starts with its test, runs whole at most so often. That lets an inliner unroll it. */
    public final void loop(int iterations, Consumer<Label> body) {
        Label label = new Label(this, labels++);
        outer.add(region);
        loopDepth++;
        Region inner = enter(label);
        body.accept(label);
        outer.remove(--loopDepth);
        close();
        append(Op.LOOP, label.number, inner, null, of(iterations));
    }

    /** Builds code that has chains enough of its own and many values, so a {@link Schedule} interleaves no groups in it. */
    public final <T> T inOneStretch(Supplier<T> code) {
        isInOneStretch = true;
        T result = code.get();
        isInOneStretch = false;
        return result;
    }

    /** Adds any node but control flow and variables. The typed methods of the values are easier to read. */
    public final Node add(Type type, Op op, int immediate, Node... operands) {
        return add(type, op, immediate, null, operands);
    }

    /** Ends the building, and drops dead code. */
    public final Routine finish() {
        return finish(pool);
    }

    final Routine finish(int[] readOnlyWords) {
        constants.take(region);
        return new Routine(DeadCode.remove(constants.toArray(), variables, labels), variables, labels, readOnlyWords);
    }

    final Node add(Type type, Op op, int immediate, int[] pattern, Node[] operands) {
        boolean isPure = op.isPure();
        Node known = isPure ? Folding.fold(this, type, op, immediate, operands, optimizing) : null;
        if (known == null && !(isPure && optimizing)) {
            return adopt(Node.create(type, op, immediate, pattern, operands), region, loopDepth);
        }
        known = known != null ? known : available.find(type, op, immediate, pattern, operands);
        if (known != null) {
            return known;
        }
        int depth = 0;
        for (Node operand : operands) {
            depth = Math.max(depth, operand.loopDepth);
        }
        Region home = depth < loopDepth ? outer.get(depth) : region;
        Node node = adopt(Node.create(type, op, immediate, pattern, operands), home, depth);
        available.offer(node, home);
        return node;
    }

    final Floats floats(Op op, Node... operands) {
        return (Floats) add(Type.FLOAT, op, 0, operands);
    }

    final Ints ints(Op op, Node... operands) {
        return (Ints) add(Type.INT, op, 0, operands);
    }

    final Bools bools(Op op, Node... operands) {
        return (Bools) add(Type.BOOL, op, 0, operands);
    }

    final Node get(Variable<?> variable) {
        if (variable.known == null || variable.knownIn != region.loop) {
            region.learn(variable, add(variable.type, Op.GET, variable.index), false);
            variable.known.marks = variable.marks;
        }
        return variable.known;
    }

    final void set(Variable<?> variable, Node value) {
        if (value.type() != variable.type) {
            throw new IllegalArgumentException("a variable keeps its type");
        }
        add(Type.NONE, Op.SET, variable.index, value);
        variable.marks |= value.marks;
        region.learn(variable, value, true);
    }

    final void exit(Label label) {
        label.exits++;
        add(Type.NONE, Op.EXIT, label.number);
    }

    final void construct(Op op, Runnable body) {
        append(op, 0, build(body), null);
    }

    private void branch(Bools condition, Runnable then, Runnable otherwise, boolean seldom) {
        if (condition.isConstant()) {
            Runnable taken = condition.isTrue() ? then : otherwise;
            if (taken != null) {
                taken.run();
            }
        } else {
            Region first = build(then);
            append(Op.IF, seldom ? 1 : 0, first, otherwise == null ? null : build(otherwise), condition);
        }
    }

    private Region build(Runnable body) {
        Region inner = enter(region.loop);
        body.run();
        close();
        return inner;
    }

    private Region enter(Label loop) {
        region = new Region(region, loop);
        return region;
    }

    private void close() {
        region.close();
        region = region.parent;
    }

    private void append(Op op, int immediate, Region first, Region second, Node... operands) {
        add(Type.NONE, op, immediate, operands);
        first.moveToParent();
        if (second != null) {
            add(Type.NONE, Op.ELSE, 0);
            second.moveToParent();
        }
        add(Type.NONE, Op.END, 0);
    }

    private Node adopt(Node node, Region home, int depth) {
        home.add(node);
        node.builder = this;
        node.id = nodes++;
        node.loopDepth = depth;
        node.staysInStretch = isInOneStretch;
        for (Node operand : node.operands) {
            node.marks |= operand.marks;
        }
        return node;
    }
}
