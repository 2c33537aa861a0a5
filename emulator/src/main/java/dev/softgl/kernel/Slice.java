package dev.softgl.kernel;

import java.util.function.Predicate;

/**
 * The part of a routine that some of its nodes need. It is inlined by the outline of the whole, so it takes the same
 * branches and gives the same bits.
 */
public final class Slice {
    /** What a loop counts for if its length is unknown, and the most that it counts for. */
    static final int USUAL_ITERATIONS = 8;

    private static final int MOST_ITERATIONS = 16;

    final Outline outline;
    /** Null for the whole routine. */
    private final boolean[] live;

    private int size;
    private boolean divergent;
    private final double work;

    /** The whole routine. */
    public Slice(Outline outline) {
        this(outline, null);
    }

    /** The inliner's caller must supply the {@code given} intrinsics without their operands. */
    public Slice(Outline outline, Predicate<Node> wanted, Predicate<Node> given) {
        this(outline, DeadCode.needed(outline.routine(), wanted, given));
    }

    private Slice(Outline outline, boolean[] live) {
        this.outline = outline;
        this.live = live;
        work = measure(0, outline.routine().size(), false);
    }

    /** Roughly, its instructions. */
    public int size() {
        return size;
    }

    /** Roughly, the instructions that an invocation runs if it always takes the costlier arm. */
    public double work() {
        return work;
    }

    /** Whether one loop holds another that each lane repeats as often as its data say, as in the search of a tree. */
    public boolean isDivergent() {
        return divergent;
    }

    public boolean has(Node node) {
        return live == null || live[node.id];
    }

    /** Adds to the size, and returns the work. */
    private double measure(int from, int to, boolean inLoop) {
        double sum = 0;
        for (int id = from; id < to; id++) {
            Node node = outline.routine().node(id);
            int cost = has(node) ? outline.cost(id, id + 1) : 0;
            size += cost;
            if (node.op == Op.LOOP) {
                int iterations = node.operands[0].immediate;
                int counted = iterations < 0 ? USUAL_ITERATIONS : Math.min(iterations, MOST_ITERATIONS);
                divergent |= inLoop && has(node) && outline.isRagged(node);
                sum += counted * measure(id + 1, outline.end(id), true);
                id = outline.end(id);
            } else if (node.op == Op.IF) {
                sum += Math.max(
                        measure(id + 1, outline.closer(id), inLoop),
                        measure(outline.closer(id), outline.end(id), inLoop));
                id = outline.end(id);
            } else {
                sum += cost;
            }
        }
        return sum;
    }
}
