package dev.softgl.render.variant;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.RouteTally;
import java.util.function.ToIntFunction;

/** Learns from the {@link RouteTally} of one fragment kernel whether holding its quads pays, and whether a kernel for bands would. */
public final class RouteHistory {
    /** After so many in bands, their kernel has been missed for as long as it takes to compile. Both grow with the shader. */
    public static final int QUADS_WORTH_A_KERNEL = 1 << 19;

    private static final int QUADS_TO_JUDGE_HOLDING = 1 << 14;

    /** The passes for which holding is given up, before it is tried again. */
    private static final int PASSES_OF_REST = 32;

    private final Heap heap;
    private final Memory memory;
    private final QuadRoute route;
    private final int tally;
    private int lastPass;
    private int rest;
    private int bandKernel;
    private int alignment;

    public RouteHistory(Heap heap, QuadRoute route) {
        this.heap = heap;
        this.memory = heap.memory();
        this.route = route;
        tally = heap.allocateZeroed(RouteTally.BYTES);
        memory.putInt(tally + RouteTally.COMMON_ALIGNMENT, -1);
    }

    /** Fills in the part of a {@link DrawState} that it decides. Passes are known by a number that changes with each. */
    public void describe(
            int record, int pass, boolean mayHaveBands, int quadsWorthAKernel, ToIntFunction<Generator> kernels) {
        if (pass != lastPass) {
            lastPass = pass;
            judgeHolding();
        }
        if (mayHaveBands && bandKernel == 0 && memory.getInt(tally + RouteTally.IN_BANDS) >= quadsWorthAKernel) {
            alignment = memory.getInt(tally + RouteTally.COMMON_ALIGNMENT);
            bandKernel = kernels.applyAsInt(route.bandKernel(alignment));
        }
        memory.putInt(record + DrawState.TALLY, tally);
        memory.putInt(record + DrawState.STARTS_HOLDING, route.isCostly() && rest == 0 ? 1 : 0);
        memory.putInt(record + DrawState.HAS_BANDS, mayHaveBands ? 1 : 0);
        memory.putInt(record + DrawState.BAND_KERNEL, mayHaveBands ? bandKernel : 0);
        memory.putInt(record + DrawState.BAND_ALIGNMENT, alignment);
    }

    /** The same for a draw that has no history: it starts no holding, and has no bands. */
    public static void describeNone(Memory memory, int record) {
        memory.fill(record + DrawState.TALLY, DrawState.BAND_ALIGNMENT - DrawState.TALLY, 0);
    }

    /** No stage may still draw with it. */
    public void free() {
        heap.free(tally);
    }

    private void judgeHolding() {
        long held = memory.getInt(tally + RouteTally.HELD) & 0xffffffffL;
        long hidden = memory.getInt(tally + RouteTally.HIDDEN) & 0xffffffffL;
        rest = Math.max(0, rest - 1);
        if (held >= QUADS_TO_JUDGE_HOLDING * Quad.BYTES) {
            rest = route.holdingPays((double) hidden / held) ? 0 : rest == 0 ? PASSES_OF_REST : rest;
            memory.putInt(tally + RouteTally.HELD, 0);
            memory.putInt(tally + RouteTally.HIDDEN, 0);
        }
    }
}
