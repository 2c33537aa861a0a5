package dev.softgl.shader;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import java.util.ArrayList;
import java.util.List;

/** Leaves no slot to a varying that only dead code read. */
public final class Varyings {
    private Varyings() {}

    /** Renumbers the slots that a fragment routine reads from 0 on, in order, and returns their former numbers. */
    public static List<Integer> compact(Routine fragment) {
        return compact(fragment, List.of());
    }

    /** The same, but the clip and cull distances among these slots stay. */
    public static List<Integer> compact(Routine fragment, List<Interpolation> kinds) {
        List<Integer> slots = new ArrayList<>();
        for (int slot = 0; slot < kinds.size(); slot++) {
            if (kinds.get(slot) == Interpolation.CLIP_DISTANCE || kinds.get(slot) == Interpolation.CULL_DISTANCE) {
                slots.add(slot);
            }
        }
        List<Node> reads = new ArrayList<>();
        for (int id = 0; id < fragment.size(); id++) {
            Node node = fragment.node(id);
            if (node.op() == Op.PURE_INTRINSIC && Intrinsic.of(node) == Intrinsic.VARYING) {
                reads.add(node);
                if (!slots.contains(Intrinsic.index(node))) {
                    slots.add(Intrinsic.index(node));
                }
            }
        }
        slots.sort((a, b) -> a - b);
        for (Node read : reads) {
            fragment.setImmediate(read.id(), Intrinsic.VARYING.immediate(slots.indexOf(Intrinsic.index(read))));
        }
        return slots;
    }
}
