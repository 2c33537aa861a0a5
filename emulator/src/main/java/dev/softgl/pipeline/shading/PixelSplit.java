package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Outline;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Slice;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Lookup;
import java.util.ArrayList;
import java.util.List;

/**
 * A fragment routine in two parts. One needs whole quads, for derivatives and for lookups that choose their level by
 * them. The other takes those results and the varyings as inputs, and so can run on any pixels side by side.
 */
public final class PixelSplit {
    /** Instructions to carry one value of a quad to or from the packed pixels, and to find their places. */
    private static final int WORK_A_VALUE = 6;

    private static final int WORK_A_QUAD = 30;

    private final int mipmapped;
    private final Slice inQuads;
    private final Slice inPixels;
    private final List<Node> inputs = new ArrayList<>();
    private final List<Node> results = new ArrayList<>();
    private int outputs;
    private boolean possible = true;

    /** {@code mipmapped} has a bit for each sampler that needs a level of detail. */
    PixelSplit(Outline outline, int mipmapped) {
        this.mipmapped = mipmapped;
        Routine routine = outline.routine();
        inPixels = new Slice(outline, node -> node.op() == Op.LOOP || node.op() == Op.EFFECT_INTRINSIC, this::isResult);
        inQuads = new Slice(outline, node -> inPixels.has(node) && isResult(node), node -> false);
        for (int id = 0, loopEnd = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            if (node.op() == Op.LOOP) {
                loopEnd = Math.max(loopEnd, outline.end(id));
                // A discard may end a loop of unknown length, and the quads' part has none.
                possible &= !inQuads.has(node) || node.operand(0).immediate() >= 0;
            } else if (node.op().isIntrinsic()) {
                survey(node, id < loopEnd);
            }
        }
    }

    private void survey(Node node, boolean inLoop) {
        Intrinsic intrinsic = Intrinsic.of(node);
        possible &= intrinsic != Intrinsic.ARRAY_LOAD || !inQuads.has(node);
        if (!inPixels.has(node)) {
            return;
        }
        if (isResult(node)) {
            possible &= !inLoop;
            results.add(node);
        } else if (intrinsic == Intrinsic.VARYING || intrinsic == Intrinsic.SYSTEM_VALUE) {
            possible &= node.operandCount() == 0;
            if (ShaderHost.isOfStage(node) && inputOf(intrinsic, Intrinsic.index(node)) < 0) {
                inputs.add(node);
            }
        } else if (intrinsic == Intrinsic.SET_COLOR
                || intrinsic == Intrinsic.SET_DEPTH
                || intrinsic == Intrinsic.SET_SAMPLE_MASK) {
            outputs++;
        }
    }

    private boolean isResult(Node node) {
        return needsNeighbors(node, mipmapped);
    }

    static boolean needsNeighbors(Routine routine, int mipmapped) {
        for (int id = 0; id < routine.size(); id++) {
            if (needsNeighbors(routine.node(id), mipmapped)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a derivative, or a channel of a lookup that takes one. */
    static boolean needsNeighbors(Node node, int mipmapped) {
        if (!node.op().isIntrinsic() || Intrinsic.of(node) != Intrinsic.CHANNEL) {
            return node.op().isIntrinsic() && Intrinsic.of(node) == Intrinsic.DERIVATIVE;
        }
        Lookup lookup = Lookup.unpack(Intrinsic.index(node.operand(0)));
        return (mipmapped >> lookup.slot() & 1) != 0 && lookup.level().isImplicit();
    }

    public Slice inQuads() {
        return inQuads;
    }

    public Slice inPixels() {
        return inPixels;
    }

    /** One node for each varying and system value that the pixels' part reads. */
    public List<Node> inputs() {
        return inputs;
    }

    /** The place in {@link #inputs}, or -1. */
    public int inputOf(Intrinsic intrinsic, int index) {
        int place = inputs.size() - 1;
        while (place >= 0
                && (Intrinsic.of(inputs.get(place)) != intrinsic || Intrinsic.index(inputs.get(place)) != index)) {
            place--;
        }
        return place;
    }

    /** The number of a value that the quads' part hands on, counted after the inputs; -1 for any other node. */
    public int resultOf(Node node) {
        int place = isResult(node) ? results.size() - 1 : -1;
        while (place >= 0 && results.get(place) != node) {
            place--;
        }
        return place < 0 ? -1 : inputs.size() + place;
    }

    /** The values that go to the pixels' part. */
    public int valuesIn() {
        return inputs.size() + results.size();
    }

    /** Those, the outputs, and whether a pixel is discarded. */
    public int values() {
        return valuesIn() + outputs + 1;
    }

    /** What a quad costs, given the share of its pixels that are covered; infinite if the routine cannot be split. */
    public double work(double covered) {
        double carrying = WORK_A_QUAD + WORK_A_VALUE * values();
        return possible ? inQuads.work() + carrying + covered * inPixels.work() : Double.POSITIVE_INFINITY;
    }
}
