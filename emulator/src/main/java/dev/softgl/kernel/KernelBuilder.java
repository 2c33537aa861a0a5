package dev.softgl.kernel;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Builds a kernel: a function from four integers to one, which works on a number of groups of four lanes at a time. */
public final class KernelBuilder extends Builder {
    private final String name;
    private final int groups;
    private final ConstantTables tables;

    /** For a kernel that looks nothing up. */
    public KernelBuilder(String name, int groups, boolean optimizing) {
        this(name, groups, optimizing, null);
    }

    public KernelBuilder(String name, int groups, boolean optimizing, ConstantTables tables) {
        super(optimizing);
        this.tables = tables;
        this.name = name;
        this.groups = groups;
    }

    public int groups() {
        return groups;
    }

    public Ints argument(int index) {
        return (Ints) add(Type.INT, Op.ARGUMENT, index);
    }

    /** The number of the group. What depends on it is computed once for each group. */
    public Ints group() {
        return groups == 1 ? of(0) : ints(Op.GROUP);
    }

    /** The number of the lane, over all groups. */
    public Ints lane() {
        return vector(0, 1, 2, 3).plus(group().times(4));
    }

    public Ints vector(int a, int b, int c, int d) {
        return (Ints) add(Type.INT, Op.VECTOR_CONSTANT, 0, new int[] {a, b, c, d}, Node.NO_OPERANDS);
    }

    public Floats vector(float a, float b, float c, float d) {
        int[] bits = {of(a).immediate, of(b).immediate, of(c).immediate, of(d).immediate};
        return (Floats) add(Type.FLOAT, Op.VECTOR_CONSTANT, 0, bits, Node.NO_OPERANDS);
    }

    /** A vector of four scalars. */
    public Ints vector(Ints a, Ints b, Ints c, Ints d) {
        return ints(Op.VECTOR, a, b, c, d);
    }

    /** The word at an offset in bytes. All kernels that name the same supplier share its table. */
    public Ints lookUp(Supplier<int[]> table, Ints offset) {
        return offset.fixed(tables.addressOf(table));
    }

    /** Runs the body for one group after another, so that a group's loads see the stores of those before it. */
    public void eachGroup(Runnable body) {
        construct(Op.EACH_GROUP, body);
    }

    /** Counts from {@code from} while below {@code to}. */
    public void count(Ints from, Ints to, int step, Consumer<Ints> body) {
        count(from, to, of(step), body);
    }

    public void count(Ints from, Ints to, Ints step, Consumer<Ints> body) {
        Variable<Ints> counter = variable(from);
        // Tested at the bottom, an iteration takes one branch.
        when(
                from.lessThan(to),
                () -> loop(loop -> {
                    Ints current = counter.get();
                    body.accept(current);
                    counter.set(current.plus(step));
                    loop.exitIf(counter.get().atLeast(to));
                }));
    }

    /**
     * Counts from 0 through 1 to {@link Lookahead#MOST_ROUNDS} rounds. Leaving the label ends a round. A kernel has at most one
     * such loop, which comes first in another that changes neither {@code rounds} nor {@code table}.
     *
     * @param table the address of {@link Lookahead#TABLE_BYTES} that nothing else uses meanwhile
     */
    public void countAhead(Ints rounds, Ints table, BiConsumer<Ints, Label> body) {
        if (isOptimizing()) {
            loop(next -> body.accept(ints(Op.ROUND, rounds, table), next));
        } else {
            count(of(0), rounds, 1, round -> block(next -> body.accept(round, next)));
        }
    }

    /**
     * Says of the loop around it, which has just read its variables, that it runs much the same each time it is entered.
     *
     * @param rounds as for {@link #loop(int, Consumer)}, or -1
     * @param table the address of {@link Recall#TABLE_BYTES} that nothing else uses during the call
     */
    public void recur(int rounds, Ints table) {
        if (isOptimizing()) {
            add(Type.NONE, Op.RECALL, rounds, table);
        }
    }

    /** Calls another kernel, with 0 for each argument that is missing. */
    public Ints call(Ints slot, Ints... arguments) {
        Node[] operands = {slot, of(0), of(0), of(0), of(0)};
        for (int i = 0; i < arguments.length; i++) {
            operands[i + 1] = arguments[i];
        }
        return ints(Op.CALL, operands);
    }

    /** Copies bytes; the ranges may overlap. */
    public void copy(Ints from, Ints to, Ints length) {
        add(Type.NONE, Op.COPY, 0, from, to, length);
    }

    public Ints now() {
        return ints(Op.NOW);
    }

    /** A kernel that runs off its end returns 0. */
    public void returns(Ints value) {
        add(Type.NONE, Op.RETURN, 0, value);
    }

    public Schedule build() {
        Routine routine = finish();
        if (isOptimizing()) {
            Sinking.apply(routine);
            routine = Recall.apply(name, Lookahead.apply(name, routine));
        }
        return new Schedule(name, routine, groups);
    }
}
