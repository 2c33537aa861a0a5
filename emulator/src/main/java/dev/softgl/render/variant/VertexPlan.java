package dev.softgl.render.variant;

import dev.softgl.command.GeometryRules;
import dev.softgl.command.Topology;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.geometry.AssemblyKernel;
import dev.softgl.pipeline.geometry.AttributeFetch;
import dev.softgl.pipeline.geometry.ClipKernel;
import dev.softgl.pipeline.geometry.Clipping;
import dev.softgl.pipeline.geometry.VertexKernel;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.InstanceSplit;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.VaryingLayout;
import java.util.List;

/** The kernels that turn a draw's vertices into primitives, and the room that those take. */
public final class VertexPlan {
    /** What sifting costs a vertex, in instructions, beyond computing its position again. */
    private static final int SIFTING_WORK = 50;

    /** The program as the kernels see it. */
    public final Program program;

    public final VertexKernel vertex;
    public final Clipping clipping;
    public final int assembler;
    public final int batchPrimitives;

    private final VaryingLayout layout;
    private final int positionSlot;
    private final int vertexSlot;
    private final int clipSlot;

    /** All that a plan depends on. The program has its switches fixed. */
    public record Request(
            Program program,
            Topology topology,
            int indexBytes,
            int samples,
            boolean manyInstances,
            boolean captures,
            boolean clampsOffset,
            int perVertexAttributes,
            GeometryRules rules,
            List<AttributeFetch> attributes,
            List<TextureKey> textures) {}

    public VertexPlan(Request draw, boolean optimizing, Slots slots) {
        InstanceSplit split = draw.program.instanceSplit(draw.perVertexAttributes);
        boolean points = draw.topology == Topology.POINTS;
        program = optimizing && !points ? split.program() : draw.program;
        boolean byInstance = optimizing && draw.manyInstances && split.isMostlyShared();
        layout = new VaryingLayout(program.varyings(), points);
        clipping = Clipping.of(Primitive.of(draw.topology), draw.rules, draw.clampsOffset, program, layout);
        int room = Scratch.JOB_BYTES - Batch.slackBytes(layout.vertexBytes());
        batchPrimitives =
                Math.min(Batch.MAX_PRIMITIVES, room / Batch.worstBytes(layout.vertexBytes())) / clipping.room();
        vertex = new VertexKernel(
                program,
                draw.attributes,
                draw.textures,
                clipping.depth(),
                points,
                draw.captures,
                byInstance ? VertexKernel.Mode.BY_INSTANCE : VertexKernel.Mode.WHOLE);
        // Sifting is to pay even if it culls only a third of the vertices.
        boolean sifts = optimizing
                && !byInstance
                && !draw.captures
                && !clipping.outlines()
                && program.vertex().work() > 3 * (program.position().work() + SIFTING_WORK);
        assembler = slots.shared(new AssemblyKernel(draw.topology, draw.indexBytes, draw.samples, sifts, clipping));
        positionSlot = sifts ? slots.own(vertex.withoutVaryings()) : 0;
        vertexSlot = slots.own(vertex);
        clipSlot = slots.shared(new ClipKernel(clipping));
    }

    /** The most of an arena that a batch of so many primitives can take. */
    public int arenaBytes(int primitives) {
        return primitives * clipping.room() * Batch.worstBytes(layout.vertexBytes())
                + Batch.slackBytes(layout.vertexBytes());
    }

    /** Writes its part of a {@link DrawState}. */
    public void describe(Memory memory, int state) {
        memory.putInt(state + DrawState.POSITION_KERNEL, positionSlot);
        memory.putInt(state + DrawState.VERTEX_KERNEL, vertexSlot);
        memory.putInt(state + DrawState.CLIP_KERNEL, clipSlot);
        memory.putInt(state + DrawState.VERTEX_BYTES, layout.vertexBytes());
        memory.putInt(state + DrawState.FLAT_START, layout.flatStart());
    }
}
