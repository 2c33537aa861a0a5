package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Copies a routine that was written for one invocation into a kernel, where each lane is an invocation.
 *
 * <p>All lanes run all code under a mask of those that are really there. Assignments ignore the mask; values are
 * selected only where paths meet, so a value stays uniform until a varying condition picks it. Costly code is skipped
 * when no lane wants it, in such a way that no lane's values, wanted or not, depend on whether it was skipped: that
 * keeps derivatives the same whichever quads share a kernel's groups.
 */
public final class Inliner {
    private static final int WORTH_A_BRANCH = 20;
    private static final int VALUES_WORTH_A_BRANCH = 2;
    private static final int UNROLLED_COST = 1200;
    private static final int UNROLLED_COST_IN_LOOP = 150;
    private static final int UNROLLED_NODES = 8000;
    /** Unrolling stops once the kernel has this many nodes, so nested loops cannot multiply its size. */
    private static final int KERNEL_NODES = 30_000;

    private final Builder builder;
    private final Slice slice;
    private final Outline outline;
    private final Routine routine;
    private final Caller caller;
    private final Node[] values;
    private final Node[] variables;
    private final List<Meeting> meetings = new ArrayList<>();
    private Bools mask;
    /** The mask when it was last found to have a lane. */
    private Bools occupied;

    private int realBranches;
    /** The outermost meeting that an exit has gone to since the current construct began. */
    private int farthestExit = Integer.MAX_VALUE;

    /** The kernel around the routine. */
    public interface Caller {
        /** Builds an intrinsic, which has an effect only in the lanes of the mask. */
        Node intrinsic(Node node, Node[] operands, Bools mask);

        /** The lanes whose results still matter. */
        Bools wanted();

        /** Whether a lane may see the values of one that is masked off. Those depend on which loops are unrolled. */
        boolean seesIdleLanes();

        /** Builds what starts each round of a loop, which runs whole at most so often, or -1. */
        void loopHead(int rounds);

        /** Builds what runs each time that a loop repeats. */
        void backEdge();
    }

    private Inliner(Builder builder, Slice slice, Caller caller) {
        this.builder = builder;
        this.slice = slice;
        this.outline = slice.outline;
        this.routine = outline.routine();
        this.caller = caller;
        values = new Node[routine.size()];
        variables = new Node[routine.variables()];
        mask = builder.of(true);
    }

    public static void inline(Builder builder, Slice slice, Caller caller) {
        Inliner inliner = new Inliner(builder, slice, caller);
        for (int id = 0; id < inliner.routine.size(); id++) {
            Node node = inliner.routine.node(id);
            if (node.op == Op.SET) {
                inliner.variables[node.immediate] = builder.constant(node.operands[0].type(), 0);
            }
        }
        inliner.run(0, inliner.routine.size(), null);
    }

    /** {@code skip}, if not null, is where to go when no lane is left. */
    private void run(int from, int to, Meeting skip) {
        for (int id = from; id < to && !mask.isFalse(); id++) {
            Node node = routine.node(id);
            if (!slice.has(node)) {
                id = node.op.opens() ? outline.end(id) : id;
                continue;
            } else if (!node.op.opens()) {
                copy(node);
                continue;
            }
            Bools before = mask;
            int end = outline.end(id);
            boolean worthSkipping = skip != null && (skip.repeats || outline.cost(end, to) > WORTH_A_BRANCH);
            int outerExit = farthestExit;
            farthestExit = Integer.MAX_VALUE;
            if (node.op == Op.IF) {
                branch(node, worthSkipping ? skip : null);
            } else {
                meet(node);
            }
            if (farthestExit >= meetings.size()) {
                mask = before;
            } else if (worthSkipping) {
                leaveIfEmpty(skip);
            }
            farthestExit = Math.min(farthestExit, outerExit);
            id = end;
        }
    }

    private void copy(Node node) {
        Node[] operands = new Node[node.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = values[node.operands[i].id];
        }
        switch (node.op) {
            case CONSTANT -> values[node.id] = builder.constant(node.type(), node.immediate);
            case GET -> values[node.id] = variables[node.immediate];
            case SET -> variables[node.immediate] = operands[0];
            case EXIT -> {
                int depth = depthOf(node);
                farthestExit = Math.min(farthestExit, depth);
                meetings.get(depth).arrive();
            }
            default ->
                values[node.id] = node.op.isIntrinsic()
                        ? caller.intrinsic(node, operands, mask)
                        : builder.add(node.type(), node.op, node.immediate, operands);
        }
    }

    private int depthOf(Node exit) {
        int depth = meetings.size() - 1;
        while (meetings.get(depth).construct.immediate != exit.immediate) {
            depth--;
        }
        return depth;
    }

    private void leaveIfEmpty(Meeting meeting) {
        if (mask != occupied && !mask.isFalse()) {
            meeting.target.exitIf(mask.any().not());
            occupied = mask;
        }
    }

    private void branch(Node node, Meeting skip) {
        Bools condition = (Bools) values[node.operands[0].id];
        int middle = outline.closer(node.id);
        int end = outline.end(node.id);
        if (condition.isConstant()) {
            run(condition.isTrue() ? node.id + 1 : middle + 1, condition.isTrue() ? middle : end, null);
            return;
        }
        int[] assigned = outline.assigned(node.id);
        boolean uniform = outline.seemsUniform(node.operands[0]);
        boolean wasOccupied = mask == occupied;
        Node[] before = save(assigned);
        Node[] merged = before.clone();
        boolean checked = arm(node.id + 1, middle, condition, uniform, assigned, merged, middle == end ? skip : null);
        if (middle != end) {
            restore(assigned, before);
            arm(middle + 1, end, condition.not(), uniform, assigned, merged, null);
        }
        restore(assigned, merged);
        if (checked && wasOccupied) {
            occupied = mask;
        }
    }

    /** Runs an arm and merges the state after it. Returns whether it goes to {@code skip} when it leaves no lane. */
    private boolean arm(
            int from, int to, Bools condition, boolean uniform, int[] assigned, Node[] merged, Meeting skip) {
        Node[] before = save(assigned);
        Bools outer = mask;
        mask = mask.and(condition);
        boolean leavesLoop = skip != null && skip.repeats && routine.node(to - 1).op == Op.EXIT;
        if (outline.cost(from, to) <= (uniform ? 2 : WORTH_A_BRANCH)
                && !(uniform && leavesLoop)
                && !isCostlyExit(from, to)) {
            run(from, to, null);
            merge(Op.SELECT, condition, before, save(assigned), merged);
            return false;
        }
        Bools taken = uniform ? condition : mask;
        List<Variable<Node>> carried = carry(merged);
        realBranches++;
        builder.when(taken.any(), () -> {
            if (uniform && leavesLoop && builder.isOptimizing() && !mask.isFalse() && outline.isStraight(from, to)) {
                // The same mask, which now costs nothing if the condition is a scalar.
                mask = (Bools) builder.add(Type.BOOL, Op.MERGE, 0, taken, outer, builder.of(false));
            }
            run(from, to, null);
            Node[] results = merged.clone();
            merge(Op.MERGE, taken, before, save(assigned), results);
            for (int i = 0; i < results.length; i++) {
                if (results[i] != merged[i]) {
                    carried.get(i).set(results[i]);
                }
            }
            if (skip != null && farthestExit < meetings.size()) {
                skip.target.exitIf(((Bools) results[assigned.length]).any().not());
            }
        });
        realBranches--;
        for (int i = 0; i < merged.length; i++) {
            merged[i] = carried.get(i).get();
        }
        return skip != null;
    }

    /** Whether an arm just leaves a loop, with values to select: lanes do that once, but would pay for it in every round. */
    private boolean isCostlyExit(int from, int to) {
        Node exit = routine.node(to - 1);
        if (!builder.isOptimizing() || exit.op != Op.EXIT || !slice.has(exit) || !outline.isStraight(from, to)) {
            return false;
        }
        Meeting meeting = meetings.get(depthOf(exit));
        return meeting.repeats && meeting.valuesToSelect() >= VALUES_WORTH_A_BRANCH;
    }

    private void merge(Op op, Bools taken, Node[] before, Node[] after, Node[] merged) {
        int last = merged.length - 1;
        for (int i = 0; i < last && !mask.isFalse(); i++) {
            if (after[i] != before[i]) {
                merged[i] = builder.add(after[i].type(), op, 0, taken, after[i], merged[i]);
            }
        }
        if (farthestExit < meetings.size()) {
            merged[last] = builder.add(Type.BOOL, op, 0, taken, mask, merged[last]);
        }
    }

    private void meet(Node node) {
        Meeting meeting = new Meeting(node);
        int end = outline.end(node.id);
        meetings.add(meeting);
        builder.block(target -> {
            meeting.target = target;
            if (node.op == Op.BLOCK) {
                run(node.id + 1, end, meeting);
                meeting.arrive();
                return;
            }
            int iterations = node.operands[0].immediate;
            if (isWorthUnrolling(node, end, iterations)) {
                for (int i = 0; i <= iterations; i++) {
                    run(node.id + 1, end, meeting);
                }
            } else if (builder.isOptimizing()) {
                unrollIfIndexed(node, end, meeting);
            }
            if (!mask.isFalse()) {
                repeat(node, end, meeting);
            }
        });
        meetings.remove(meetings.size() - 1);
        for (int i = 0; i < meeting.assigned.length; i++) {
            variables[meeting.assigned[i]] = meeting.carried.get(i).get();
        }
        mask = (Bools) meeting.carried.get(meeting.assigned.length).get();
    }

    private boolean isWorthUnrolling(Node loop, int end, int iterations) {
        boolean mayEndEarly = outline.exits(loop.immediate) > 1;
        return iterations >= 0
                && (!mayEndEarly || iterations <= 4)
                && (long) iterations * outline.cost(loop.id + 1, end) <= mostUnrolled(loop, end)
                && (long) iterations * (end - loop.id) <= UNROLLED_NODES
                && builder.size() < KERNEL_NODES;
    }

    /** Inside a loop that repeats, a short body has measured faster than an unrolled one, and it compiles sooner. */
    private int mostUnrolled(Node loop, int end) {
        boolean staysShort = builder.isOptimizing()
                && isInLoop()
                && !outline.choosesByIndex(loop.id, end)
                && !caller.seesIdleLanes();
        return staysShort ? UNROLLED_COST_IN_LOOP : UNROLLED_COST;
    }

    /** Inlines rounds for as long as that pays. Any that are left stay a loop. */
    private void unrollIfIndexed(Node node, int end, Meeting meeting) {
        IndexedLoop loop = IndexedLoop.of(slice, node);
        boolean pays = loop != null && !caller.seesIdleLanes();
        for (int round = 0; pays && round <= IndexedLoop.MOST_ROUNDS; round++) {
            pays = !mask.isFalse() && builder.size() < KERNEL_NODES / 2 && loop.hasKnownTest(values, variables);
            if (pays) {
                run(node.id + 1, end, meeting);
                pays = loop.hasPaid(values);
            }
        }
    }

    private boolean isInLoop() {
        for (Meeting meeting : meetings) {
            if (meeting.repeats) {
                return true;
            }
        }
        return false;
    }

    private void repeat(Node node, int end, Meeting meeting) {
        meeting.repeats = true;
        occupied = null;
        leaveIfEmpty(meeting);
        Node[] first = save(meeting.assigned);
        List<Variable<Node>> carried = carry(first);
        boolean[] steady = Arrays.copyOf(outline.setOnlyToLeave(node.id), first.length);
        realBranches++;
        builder.loop(loop -> {
            Node[] state = new Node[first.length];
            for (int i = 0; i < state.length; i++) {
                state[i] = steady[i] && builder.isOptimizing()
                        ? first[i]
                        : carried.get(i).get();
            }
            restore(meeting.assigned, state);
            occupied = mask;
            caller.loopHead(node.operands[0].immediate);
            run(node.id + 1, end, meeting);
            if (node.operands[0].immediate < 0) {
                mask = mask.and(caller.wanted());
            }
            meeting.target.exitIf(
                    mask == occupied ? builder.of(false) : mask.any().not());
            state = save(meeting.assigned);
            for (int i = 0; i < state.length; i++) {
                carried.get(i).set(state[i]);
            }
            caller.backEdge();
        });
        realBranches--;
    }

    /** The variables' values, then the mask. */
    private Node[] save(int[] assigned) {
        Node[] state = new Node[assigned.length + 1];
        for (int i = 0; i < assigned.length; i++) {
            state[i] = variables[assigned[i]];
        }
        state[assigned.length] = mask;
        return state;
    }

    private void restore(int[] assigned, Node[] state) {
        for (int i = 0; i < assigned.length; i++) {
            variables[assigned[i]] = state[i];
        }
        mask = (Bools) state[assigned.length];
    }

    private List<Variable<Node>> carry(Node[] state) {
        List<Variable<Node>> carried = new ArrayList<>(state.length);
        for (Node value : state) {
            carried.add(builder.variable(value));
        }
        return carried;
    }

    /** The point after a block or loop, where the lanes that left it wait with their values. */
    private final class Meeting {
        final Node construct;
        final int[] assigned;
        /** What the variables hold in the lanes that have not arrived. */
        final Node[] waiting;
        /** The variables, then the lanes that have arrived. */
        final List<Variable<Node>> carried;

        final int branchesAround = realBranches;
        Label target;
        boolean repeats;
        boolean anyArrived;

        Meeting(Node construct) {
            this.construct = construct;
            assigned = outline.assigned(construct.id);
            waiting = save(assigned);
            waiting[assigned.length] = builder.of(false);
            carried = carry(waiting);
        }

        /** Roughly, the selections that an arrival would take now. */
        int valuesToSelect() {
            int count = 0;
            for (int i = 0; i < assigned.length; i++) {
                count += variables[assigned[i]] != waiting[i] && outline.outlives(assigned[i], construct.id) ? 1 : 0;
            }
            return count;
        }

        void arrive() {
            if (mask.isFalse()) {
                return;
            }
            // The first arrival may fill every lane, if it cannot be skipped.
            boolean alone = !anyArrived && realBranches == branchesAround && target.exits == 0;
            for (int i = 0; i < assigned.length; i++) {
                Node value = variables[assigned[i]];
                if (alone) {
                    waiting[i] = value;
                    carried.get(i).set(value);
                } else if (value != waiting[i] || !builder.isOptimizing()) {
                    carried.get(i).set(mask.select(value, carried.get(i).get()));
                }
            }
            Variable<Node> arrived = carried.get(assigned.length);
            arrived.set(mask.or((Bools) arrived.get()));
            anyArrived = true;
            mask = builder.of(false);
        }
    }
}
