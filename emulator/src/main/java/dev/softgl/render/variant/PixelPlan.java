package dev.softgl.render.variant;

import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.raster.RasterKernel;
import dev.softgl.pipeline.schedule.ReleaseKernel;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The kernels that cover, test and shade a draw's pixels. */
public final class PixelPlan {
    public final QuadRoute route;
    public final int painter;
    public final boolean suitsBands;
    /** Whether its quads can hide those that are held. */
    public final boolean hides;
    /** Null if the quads have only one way to go. */
    public final RouteHistory history;

    private final int depthSlot;
    private final int visibilitySlot;
    private final int fragmentSlot;
    private final int releaseSlot;
    private final int heldTargets;
    private final boolean replaces;
    private final boolean onGrid;

    /**
     * All that a plan depends on.
     *
     * @param inspected whether the context has checks, which need the same route for every quad
     * @param shades false if a check takes the place of the shader
     */
    public record Request(
            boolean smallPrimitives, boolean inspected, boolean shades, RasterKernel raster, FragmentKernel whole) {}

    public PixelPlan(Request draw, boolean optimizing, Slots slots, Function<QuadRoute, RouteHistory> histories) {
        route = new QuadRoute(draw.whole, draw.smallPrimitives, optimizing);
        depthSlot = slotOf(route.depthKernel(), slots::shared);
        visibilitySlot = draw.shades ? slotOf(route.visibilityKernel(), slots::own) : 0;
        fragmentSlot = draw.shades ? slotOf(route.fragmentKernel(), slots::own) : 0;
        suitsBands = draw.raster.primitive() == Primitive.TRIANGLE && route.suitsBands();
        history =
                !draw.inspected && (suitsBands || route.isCostly() || route.canFuse()) ? histories.apply(route) : null;
        onGrid = draw.inspected || route.isOnGrid();
        heldTargets = route.heldTargets();
        replaces = route.replaces();
        hides = replaces && heldTargets != 0;
        releaseSlot = heldTargets == 0 ? 0 : slots.shared(new ReleaseKernel());
        painter = slots.shared(draw.raster);
    }

    private static int slotOf(Generator kernel, ToIntFunction<Generator> slots) {
        return kernel == null ? 0 : slots.applyAsInt(kernel);
    }

    /** Writes its part of a {@link DrawState}. */
    public void describe(Memory memory, int state) {
        memory.putInt(state + DrawState.DEPTH_KERNEL, depthSlot);
        memory.putInt(state + DrawState.VISIBILITY_KERNEL, visibilitySlot);
        memory.putInt(state + DrawState.FRAGMENT_KERNEL, fragmentSlot);
        memory.putInt(state + DrawState.RELEASE_KERNEL, releaseSlot);
        memory.putInt(state + DrawState.ON_GRID, onGrid ? 1 : 0);
        memory.putInt(state + DrawState.HELD_TARGETS, heldTargets);
        memory.putInt(state + DrawState.REPLACES, replaces ? -1 : 0);
    }
}
