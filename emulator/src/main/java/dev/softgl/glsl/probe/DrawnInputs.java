package dev.softgl.glsl.probe;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.ShaderBuilder;
import java.util.HashSet;
import java.util.Set;

/**
 * The inputs of the routine that draws. A checking routine runs on the same vertices and state, so it can have no
 * others. It asks for more only where a mark has kept a constant from folding, and then gets zeros.
 */
final class DrawnInputs {
    private final Set<Integer> present = new HashSet<>();
    /** For each slot of the marked routine, that of the same varying in the one that draws, or -1. */
    private final int[] varyings;

    DrawnInputs(Routine drawing, int[] varyings) {
        this.varyings = varyings;
        for (int id = 0; id < drawing.size(); id++) {
            Node node = drawing.node(id);
            if (node.op().isIntrinsic()) {
                present.add(resourceOf(node));
            }
        }
    }

    /** Copies an intrinsic that yields a value. Null stands for a lookup that cannot be made. */
    Node read(ShaderBuilder builder, Node node, Node[] operands) {
        Intrinsic intrinsic = Intrinsic.of(node);
        int index = intrinsic == Intrinsic.VARYING ? varyings[Intrinsic.index(node)] : Intrinsic.index(node);
        int resource = resourceOf(node);
        if (index < 0
                || resource >= 0 && !present.contains(resource)
                || intrinsic == Intrinsic.CHANNEL && operands[0] == null) {
            return intrinsic == Intrinsic.SAMPLE ? null : builder.constant(node.type(), 0);
        }
        return builder.add(node.type(), node.op(), intrinsic.immediate(index), operands);
    }

    /** A number for the texture, attribute or block that must be bound for an intrinsic; -1 if there is none. */
    private static int resourceOf(Node node) {
        int index = Intrinsic.index(node);
        return switch (Intrinsic.of(node)) {
            case SAMPLE -> Intrinsic.SAMPLE.immediate(Lookup.unpack(index).slot());
            case TEXTURE_SIZE -> Intrinsic.SAMPLE.immediate(index / 4);
            case INCOMPLETE -> Intrinsic.SAMPLE.immediate(index);
            case ATTRIBUTE -> Intrinsic.ATTRIBUTE.immediate(index / 4);
            case UNIFORM_BLOCK -> node.immediate();
            default -> -1;
        };
    }
}
