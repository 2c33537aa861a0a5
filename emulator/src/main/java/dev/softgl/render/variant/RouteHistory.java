package dev.softgl.render.variant;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.RouteTally;

/**
 * Learns from the {@link RouteTally} of one fragment kernel which way suits its quads: whether to hold them, whether to
 * test them first, and whether to shade them in bands. Every way gives the same bytes.
 */
public final class RouteHistory {
    /** So many have missed a kernel for as long as it takes to compile. Both times grow with the shader. */
    public static final int QUADS_WORTH_A_KERNEL = 1 << 19;

    private static final int JUDGEMENTS_A_KERNEL = 32;

    private final Heap heap;
    private final Memory memory;
    private final QuadRoute route;
    private final int quadsWorthAKernel;
    private final Slots slots;
    private final int tally;
    private final Precaution holding;
    private final Precaution testing;
    private final boolean canFuse;
    private final boolean isCostly;
    private int lastPass;
    private int fusedKernel;
    private int bandKernel;
    private int alignment;

    public RouteHistory(Heap heap, QuadRoute route, int quadsWorthAKernel, Slots slots) {
        this.heap = heap;
        this.memory = heap.memory();
        this.route = route;
        this.quadsWorthAKernel = quadsWorthAKernel;
        this.slots = slots;
        tally = heap.allocateZeroed(RouteTally.BYTES);
        memory.putInt(tally + RouteTally.COMMON_ALIGNMENT, -1);
        holding = new Precaution(memory, tally + RouteTally.HELD, route::holdingPays);
        testing = new Precaution(memory, tally + RouteTally.TESTED, route::testingFirstPays);
        canFuse = route.canFuse();
        isCostly = route.isCostly();
    }

    /** Changes a pass's copy of a {@link DrawState}. Passes are known by a number that changes with each. */
    public void steer(int state, int pass, boolean mayHaveBands) {
        if (pass != lastPass) {
            lastPass = pass;
            holding.beginPass(Math.max(1, quadsWorthAKernel / JUDGEMENTS_A_KERNEL));
            testing.beginPass(Math.max(1, quadsWorthAKernel / JUDGEMENTS_A_KERNEL));
        }
        boolean startsHolding = isCostly && !holding.isResting();
        memory.putInt(state + DrawState.TALLY, tally);
        memory.putInt(state + DrawState.STARTS_HOLDING, startsHolding ? 1 : 0);
        if (canFuse
                && testing.isResting()
                && testing.wasted() >= quadsWorthAKernel
                && !startsHolding
                && !holding.hasPaid()) {
            fuse(state);
        }
        if (mayHaveBands) {
            offerBands(state);
        }
    }

    /** No stage may still draw with it. */
    public void free() {
        heap.free(tally);
    }

    /** Quads that have not been tested cannot be held. */
    private void fuse(int state) {
        fusedKernel = fusedKernel == 0 ? slots.own(route.fusedKernel()) : fusedKernel;
        memory.putInt(state + DrawState.DEPTH_KERNEL, 0);
        memory.putInt(state + DrawState.FRAGMENT_KERNEL, fusedKernel);
        memory.putInt(state + DrawState.HELD_TARGETS, 0);
    }

    private void offerBands(int state) {
        if (bandKernel == 0 && memory.getInt(tally + RouteTally.IN_BANDS) >= quadsWorthAKernel) {
            alignment = route.onlyTests() ? 0 : memory.getInt(tally + RouteTally.COMMON_ALIGNMENT);
            bandKernel =
                    route.onlyTests() ? slots.shared(route.depthBandKernel()) : slots.own(route.bandKernel(alignment));
        }
        memory.putInt(state + DrawState.HAS_BANDS, 1);
        memory.putInt(state + DrawState.BAND_KERNEL, bandKernel);
        memory.putInt(state + DrawState.BAND_ALIGNMENT, alignment);
    }
}
