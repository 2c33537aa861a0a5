package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.raster.RasterKernel;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.Switches;
import dev.softgl.render.reuse.Repetition;
import dev.softgl.render.variant.PixelPlan;
import dev.softgl.render.variant.Variants;
import dev.softgl.render.variant.VertexPlan;
import java.util.Arrays;

/** Turns draws into batches of the open pass. A draw whose state has not changed costs a copy of its uniforms. */
final class DrawPlanner {
    // What must be worked out again. Any change takes a new copy of the record.
    static final int RECORD = 1;
    static final int VERTEX_KERNELS = 2;
    static final int PIXEL_KERNELS = 4;
    static final int OUTPUTS = 8;
    static final int EVERYTHING = 15;

    /** A draw's primitives count as small if the viewport has at most so many pixels for each. */
    private static final int PIXELS_A_SMALL_PRIMITIVE = 2000;

    /** With up to so many vertices each, a batch has instances for all lanes. */
    private static final int MOST_OF_A_SMALL_INSTANCE = 96;

    private final Device device;
    private final Memory memory;
    private final PipelineState state;
    private final Resources resources;
    private final Timeline timeline;
    private final BufferCopies copies;
    private final InputBinder inputs;
    private final OutputBinder outputs;
    /** The {@link DrawState} that is kept up to date, and copied into passes. */
    private final int record;

    private int stale = EVERYTHING;
    /** Null unless the context has checks. */
    private Inspection.Inspector inspector;

    private ProgramInstance program;
    private Topology topology;
    private int indexBytes;
    private boolean captures;
    private boolean oddBounds;
    private boolean smallPrimitives;
    private boolean manyInstances;
    /** Null if the program has no switches to fix. */
    private Variants variants;

    /** The program with the switches of its uniforms fixed. */
    private Program switched;

    /** A bit for each of the fragment shader's samplers whose reach is noted. */
    private int watched;

    private VertexPlan vertices;
    private PixelPlan pixels;
    private Pass copiedIn;
    private int recordCopy;

    // Of the record's copy, in a pass that tries to keep tiles.
    private final Digest stateDigest = new Digest();
    private final Digest blocksDigest = new Digest();
    private boolean hasNewTextures;

    DrawPlanner(Device device, PipelineState state, Resources resources, Timeline timeline) {
        this.device = device;
        this.memory = device.heap.memory();
        this.state = state;
        this.resources = resources;
        this.timeline = timeline;
        copies = new BufferCopies(state, resources, timeline, memory);
        inputs = new InputBinder(state, resources, timeline, memory, copies);
        outputs = new OutputBinder(state, resources, timeline, memory);
        record = device.heap.allocateZeroed(DrawState.BYTES);
    }

    void invalidate(int parts) {
        stale |= parts;
    }

    /** Call it before so many bytes of a buffer are written. */
    void noteWrite(Buffer buffer, int length) {
        stale |= RECORD;
        if (device.kernels.isOptimizing()) {
            copies.noteWrite(buffer, length);
        }
    }

    void inspectWith(Inspection.Inspector next) {
        inspector = next;
        stale = EVERYTHING;
    }

    /** A surface has been made or deleted. */
    void forgetSurfaces() {
        inputs.forget();
        stale = EVERYTHING;
    }

    void dispose() {
        device.heap.free(record);
    }

    /** With {@code indices}, {@code first} is a byte offset in them. The instances end before {@code instances}. */
    void draw(Topology shape, Buffer indices, int first, int count, int firstInstance, int instances, int drawId) {
        int primitives = shape.primitives(count);
        boolean capturing = state.captures[0] != null;
        if (primitives > 0 && instances > 0) {
            judgeSize((long) primitives * (instances - firstInstance));
            judgeInstances(count, instances - firstInstance);
            select(shape, indices == null ? 0 : state.indexBytes, capturing);
            // An inspector's kernels may read more than the program's.
            boolean moved = inspector == null
                    ? copies.choose(program.shared.program(), indices, first, count, instances)
                    : copies.chooseNone();
            copiedIn = moved ? null : copiedIn;
            addBatches(
                    indices, first, capturing ? primitives * shape.corners() : count, firstInstance, instances, drawId);
        }
        if (capturing) {
            timeline.closePass();
            Arrays.fill(state.captures, null);
        }
    }

    private void judgeSize(long primitives) {
        Rect view = state.viewport.area();
        boolean small = primitives > 2 && primitives * PIXELS_A_SMALL_PRIMITIVE >= (long) view.width() * view.height();
        stale |= small == smallPrimitives ? 0 : PIXEL_KERNELS;
        smallPrimitives = small;
    }

    private void judgeInstances(int count, int instances) {
        boolean many = instances >= 4 && count >= 3 && count <= MOST_OF_A_SMALL_INSTANCE;
        stale |= many == manyInstances ? 0 : VERTEX_KERNELS;
        manyInstances = many;
    }

    private void select(Topology shape, int bytesOfIndex, boolean capturing) {
        if (capturing) {
            // Batches are assembled in any order, so no other may read what this draw writes.
            timeline.closePass();
        }
        if (shape != topology || bytesOfIndex != indexBytes || capturing != captures) {
            stale |= topology == null || shape.corners() != topology.corners()
                    ? VERTEX_KERNELS | PIXEL_KERNELS
                    : VERTEX_KERNELS;
            topology = shape;
            indexBytes = bytesOfIndex;
            captures = capturing;
        }
        if (stale == 0 && variants != null && program.copiedIn == null && chooseSwitched() != switched) {
            stale = RECORD;
        }
        if (stale != 0) {
            refresh();
        }
    }

    private void addBatches(Buffer indices, int first, int count, int firstInstance, int instances, int drawId) {
        int primitives = topology.primitives(count);
        if (outputs.bounds().isEmpty() && !captures) {
            return;
        }
        int instancesAtOnce = Math.max(1, vertices.batchPrimitives / primitives);
        int instance = firstInstance;
        int endInstance = instances;
        int firstPrimitive = 0;
        Inspection.Part part = inspector == null ? null : inspector.part();
        if (part != null) {
            int start = indices == null ? first : first / indexBytes;
            instance = Math.max(instance, part.firstInstance());
            endInstance = Math.min(instances, part.endInstance());
            firstPrimitive = (int) Math.max(0, part.firstPrimitive() - start);
            primitives = (int) Math.min(primitives, part.endPrimitive() - start);
        }
        while (instance < endInstance) {
            int together = Math.min(instancesAtOnce, endInstance - instance);
            for (int primitive = firstPrimitive; primitive < primitives; ) {
                int length = Math.min(vertices.batchPrimitives, primitives - primitive);
                Pass pass = enterPass();
                int batch = pass.addBatch(
                        vertices.assembler,
                        pixels.painter,
                        recordCopy,
                        Tiles.EMPTY_BOX,
                        length * together,
                        vertices.arenaBytes(length * together));
                if (pixels.hides) {
                    pass.noteHider(batch);
                }
                if (pass.repetition.tries()) {
                    nameBatch(pass, drawId);
                }
                memory.putInt(batch + Batch.UNIFORMS, program.copy);
                memory.putInt(batch + Batch.FIRST, indices == null ? first : copies.origin(pass, indices) + first);
                memory.putInt(batch + Batch.COUNT, count);
                memory.putInt(batch + Batch.FIRST_PRIMITIVE, primitive);
                memory.putInt(batch + Batch.PRIMITIVES, length);
                memory.putInt(batch + Batch.FIRST_INSTANCE, instance);
                memory.putInt(batch + Batch.INSTANCES, together);
                memory.putInt(batch + Batch.DRAW_ID, drawId);
                primitive += length;
            }
            instance += together;
        }
    }

    /** Returns the open pass, with copies of the record and the uniforms. */
    private Pass enterPass() {
        Pass pass = timeline.pass();
        if (copiedIn != pass) {
            inputs.describe(program.shared.program(), pass, record);
            outputs.use(pass);
            digestState(pass.repetition);
            recordCopy =
                    pass.copyOf(record, DrawState.bytes(program.shared.program().attributes()));
            if (pixels.history != null) {
                // A band reports to no query, and has all its samples.
                pixels.history.steer(
                        recordCopy,
                        pass.number,
                        pixels.suitsBands && state.queryResult == 0 && (state.raster.sampleMask() & 15) == 15);
            }
            copiedIn = pass;
        }
        if (program.copiedIn != pass) {
            program.copy = pass.copyOf(program.uniforms, program.uniformBytes);
            program.copiedIn = pass;
        }
        return pass;
    }

    /** What only vertices depend on is left out, since the assembler adds its results. */
    private void digestState(Repetition repetition) {
        Program code = program.shared.program();
        if (captures
                || inspector != null
                || state.queryResult != 0
                || repetition.tries() && !inputs.digestBlocks(code, blocksDigest.restart())) {
            repetition.spoil();
        } else if (repetition.tries()) {
            stateDigest.restart().add(pixels.painter).add(memory, record, DrawState.CAPTURES);
            hasNewTextures = inputs.digestTextures(code, repetition, watched, stateDigest);
        }
    }

    private void nameBatch(Pass pass, int drawId) {
        Digest digest = new Digest().add(program.name(memory)).add(blocksDigest).add(drawId);
        if (hasNewTextures) {
            pass.repetition.noteReader(digest.name());
        }
        pass.repetition.name(pass.batches() - 1, digest.add(stateDigest).name());
    }

    private void refresh() {
        program = resources.programs.get(state.program);
        Program code = program.shared.program();
        if (inputs.settle(code)) {
            stale |= VERTEX_KERNELS | PIXEL_KERNELS;
        }
        if ((stale & OUTPUTS) != 0) {
            outputs.bind(record);
            Rect bounds = outputs.bounds();
            boolean odd = ((bounds.x() | bounds.y() | bounds.width() | bounds.height()) & 1) != 0;
            stale |= odd == oddBounds ? 0 : PIXEL_KERNELS;
            oddBounds = odd;
        }
        outputs.settle();
        int toWatch = inspector == null ? inputs.watched(code, outputs.firstTarget()) : 0;
        stale |= toWatch == watched ? 0 : PIXEL_KERNELS;
        watched = toWatch;
        refreshSwitches(code);
        if ((stale & VERTEX_KERNELS) != 0) {
            chooseVertexKernels();
        }
        if ((stale & PIXEL_KERNELS) != 0) {
            choosePixelKernels(vertices.program);
        }
        copiedIn = null;
        stale = 0;
    }

    private void refreshSwitches(Program code) {
        if ((stale & VERTEX_KERNELS) != 0) {
            variants = inspector == null && device.kernels.isOptimizing()
                    ? program.shared.variants(TextureKey.mipmapped(inputs.textureKeys(code.fragmentSamplers(), 0)))
                    : null;
            variants = variants != null && variants.hasSwitches() ? variants : null;
        }
        Program chosen = variants == null ? code : chooseSwitched();
        stale |= chosen == switched ? 0 : VERTEX_KERNELS;
        switched = chosen;
    }

    private Program chooseSwitched() {
        return variants.choose(
                memory,
                (block, bytes) ->
                        block == Switches.DEFAULT_BLOCK ? program.uniforms : inputs.settledBlock(block, bytes));
    }

    private void chooseVertexKernels() {
        VertexPlan.Request request = new VertexPlan.Request(
                switched,
                topology,
                indexBytes,
                outputs.samples(),
                manyInstances,
                captures,
                state.raster.offsetClamp() != 0,
                inputs.perVertexAttributes(switched),
                state.raster.geometry(),
                inputs.attributeKeys(switched),
                inputs.textureKeys(switched.vertexSamplers(), 0));
        VertexPlan plan = device.kernels.plan(request, program.shared);
        stale |= vertices != null && plan.program == vertices.program ? 0 : PIXEL_KERNELS;
        vertices = plan;
        vertices.describe(memory, record);
        memory.putInt(record + DrawState.POOLS, program.shared.pools(device.heap));
        if (inspector != null) {
            inspector.vertexKernelsChosen(record, vertices.vertex);
        }
    }

    private void choosePixelKernels(Program code) {
        int samples = outputs.samples();
        FragmentKernel whole = new FragmentKernel(
                code,
                inputs.textureKeys(code.fragmentSamplers(), watched),
                outputs.outputs(code),
                outputs.tests(),
                samples,
                topology == Topology.POINTS,
                samples > 1 && state.raster.alphaToCoverage());
        outputs.drawWith(whole.outputs(), whole.lateTests());
        RasterKernel raster =
                new RasterKernel(vertices.clipping.result(), samples, oddBounds, state.raster.offsetClamp() != 0);
        boolean shades = inspector == null || inspector.letsShade();
        pixels = device.kernels.plan(
                new PixelPlan.Request(smallPrimitives, inspector != null, shades, raster, whole),
                program.shared,
                device);
        pixels.describe(memory, record);
        if (inspector != null) {
            inspector.pixelKernelsChosen(record, whole, pixels.route);
        }
    }
}
