package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Dependence;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Outline;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.Intrinsic;
import java.util.ArrayList;
import java.util.List;

/**
 * Lanes that are not running the code which their neighbours run. A derivative that takes their values is undefined in
 * GLSL, but must keep its bytes here. Arithmetic gives them their right values; what they find in a variable that divergent
 * code has set, or in memory, depends on how the routine is inlined.
 */
final class IdleLanes {
    private IdleLanes() {}

    /** {@code mipmapped} has a bit for each sampler that needs a level of detail. */
    static boolean areSeen(Outline fragment, int mipmapped) {
        Routine routine = fragment.routine();
        List<Node> derivatives = new ArrayList<>();
        boolean loopsOpenly = false;
        boolean discards = false;
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            loopsOpenly |= node.op() == Op.LOOP && node.operand(0).immediate() < 0;
            discards |= node.op() == Op.EFFECT_INTRINSIC && Intrinsic.of(node) == Intrinsic.DISCARD;
            if (PixelSplit.needsNeighbors(node, mipmapped)) {
                derivatives.add(Intrinsic.of(node) == Intrinsic.CHANNEL ? node.operand(0) : node);
            }
        }
        if (derivatives.isEmpty()) {
            return false;
        }
        Dependence divergence = new Dependence(fragment, source -> !Switches.isUniform(source));
        boolean[] fragile = findFragile(routine, divergence);
        boolean seen = false;
        for (Node derivative : derivatives) {
            // A loop of unknown length leaves discarded fragments behind for good.
            seen |= (divergence.steers(derivative) || loopsOpenly && discards) && hasAny(derivative, fragile);
        }
        return seen;
    }

    /** For each node, whether an idle lane may have another value than it would have if it ran. */
    private static boolean[] findFragile(Routine routine, Dependence divergence) {
        boolean[] nodes = new boolean[routine.size()];
        for (int id = 0; id < nodes.length; id++) {
            Node node = routine.node(id);
            boolean reads = node.op() == Op.READ_INTRINSIC && Intrinsic.of(node) != Intrinsic.DERIVATIVE;
            nodes[id] = reads || node.op() == Op.GET && divergence.includes(node) || hasAny(node, nodes);
        }
        return nodes;
    }

    private static boolean hasAny(Node node, boolean[] operands) {
        boolean any = false;
        for (int i = 0; i < node.operandCount(); i++) {
            any |= operands[node.operand(i).id()];
        }
        return any;
    }
}
