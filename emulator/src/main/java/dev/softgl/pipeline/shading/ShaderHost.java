package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Inliner;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Slice;
import dev.softgl.kernel.Type;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.sampling.Reach;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.sampling.TextureLookup;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.SystemValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Inlines a shader into a kernel whose first arguments are a batch and a scratch. It serves uniforms, textures and
 * arrays itself, and leaves inputs and outputs to the stage.
 */
public final class ShaderHost implements Inliner.Caller {
    private final KernelBuilder kernel;
    private final List<TextureKey> textures;
    private final boolean inQuads;
    /** A bit for each sampler that needs a level of detail. */
    private final int mipmapped;

    private final Ints batch;
    private final Ints scratch;
    private final Ints state;
    private final Watchdog watchdog;
    /** For each sampler; null unless it is watched. */
    private final Reach[] reaches;

    private final Map<Integer, Node[]> samples = new HashMap<>();
    private final Program program;
    private StageIo stage;
    private BiConsumer<Node, Node> observer;

    /** A stage's inputs and outputs. */
    public interface StageIo {
        /** An attribute, varying, system value or derivative; of either numeric type. */
        Node input(Intrinsic intrinsic, int index, Type type, Node[] operands);

        /** The value of an intrinsic that the shader's slice takes as given; null for any other. */
        default Node given(Node intrinsic) {
            return null;
        }

        /** An output, or a discard. */
        void output(Intrinsic intrinsic, int index, Node value, Bools mask);

        /** The lanes that have not been discarded. */
        Bools wanted();
    }

    /** Call it before the kernel's loop. {@code textures} has a key for each sampler that the stage uses. */
    public ShaderHost(KernelBuilder kernel, Program program, List<TextureKey> textures, boolean inQuads) {
        this.kernel = kernel;
        this.program = program;
        this.textures = textures;
        this.inQuads = inQuads;
        mipmapped = TextureKey.mipmapped(textures);
        batch = kernel.argument(0);
        scratch = kernel.argument(1);
        state = batch.fixed(Batch.STATE);
        watchdog = new Watchdog(kernel, scratch);
        reaches = new Reach[textures.size()];
        for (int slot = 0; slot < reaches.length; slot++) {
            reaches[slot] = textures.get(slot) != null && textures.get(slot).watched() ? new Reach(kernel) : null;
        }
    }

    /** Call it after the kernel's loop, if a texture may be watched. */
    public void reportReaches() {
        for (int slot = 0; slot < reaches.length; slot++) {
            if (reaches[slot] != null) {
                reaches[slot].report(scratch, texture(slot));
            }
        }
    }

    public void inline(Slice shader, StageIo io) {
        inline(shader, io, (node, value) -> {});
    }

    /** Tells {@code valueObserver} of each intrinsic that yields a value, and of that value. */
    public void inline(Slice shader, StageIo io, BiConsumer<Node, Node> valueObserver) {
        stage = io;
        observer = valueObserver;
        Inliner.inline(kernel, shader, this);
    }

    @Override
    public Node intrinsic(Node node, Node[] operands, Bools mask) {
        Intrinsic intrinsic = Intrinsic.of(node);
        int index = Intrinsic.index(node);
        switch (intrinsic) {
            case SAMPLE -> {
                Lookup lookup = Lookup.unpack(index);
                int slot = lookup.slot();
                TextureLookup call = new TextureLookup(
                        textures.get(slot),
                        texture(slot),
                        lookup,
                        operands,
                        inQuads,
                        reaches[slot],
                        sparesIdleLanes(textures.get(slot)) ? mask : kernel.of(true));
                samples.put(
                        node.id(),
                        call.channels(program.code().samplers().get(slot).integer()));
            }
            case ARRAY_STORE -> {
                Ints address = element((Ints) operands[0]);
                int offset = Scratch.ARRAYS + 4 * Scratch.MAX_LANES * index;
                address.store(offset, mask.select(Lanes.bitsOf(operands[1]), address.load(offset)));
            }
            default -> {
                if (node.type() != Type.NONE) {
                    Node given = stage.given(node);
                    Node value = given != null ? given : as(node.type(), value(node, intrinsic, index, operands, mask));
                    observer.accept(node, value);
                    return value;
                }
                stage.output(intrinsic, index, operands.length > 0 ? operands[0] : null, mask);
            }
        }
        return null;
    }

    /** Tables of four words a texel are read all over, and a lane that is masked off would miss the cache for nothing. */
    private boolean sparesIdleLanes(TextureKey key) {
        return kernel.isOptimizing() && key.layout() != null && key.layout().bytes() == 16 && !seesIdleLanes();
    }

    /** Whether a varying or system value comes from the stage, and not from the draw's state. */
    static boolean isOfStage(Node input) {
        return Intrinsic.of(input) != Intrinsic.SYSTEM_VALUE
                || switch (SystemValue.values()[Intrinsic.index(input)]) {
                    case DEPTH_NEAR, DEPTH_FAR, DRAW_ID -> false;
                    default -> true;
                };
    }

    @Override
    public Bools wanted() {
        return stage.wanted();
    }

    @Override
    public boolean seesIdleLanes() {
        return inQuads && program.seesIdleLanes(mipmapped);
    }

    @Override
    public void loopHead(int rounds) {
        kernel.recur(rounds, scratch.plus(Scratch.RECALLED));
    }

    @Override
    public void backEdge() {
        watchdog.count();
    }

    private Node value(Node node, Intrinsic intrinsic, int index, Node[] operands, Bools mask) {
        return switch (intrinsic) {
            case UNIFORM -> word(node.type(), batch.fixed(Batch.UNIFORMS), ((Ints) operands[0]).times(4), 4 * index);
            case UNIFORM_BLOCK ->
                word(node.type(), state.fixed(DrawState.UNIFORM_BLOCKS + 4 * index), (Ints) operands[0], 0);
            case CHANNEL -> samples.get(node.operand(0).id())[index];
            case TEXTURE_SIZE ->
                TextureLookup.size(textures.get(index / 4), texture(index / 4), index % 4, (Ints) operands[0]);
            // A lane that is not there has not zeroed its array, and a derivative could show what that holds.
            case ARRAY_LOAD ->
                element((Ints) operands[0])
                        .load(Scratch.ARRAYS + 4 * Scratch.MAX_LANES * index)
                        .and(mask.mask());
            // Masked likewise, so that it makes no difference where an array is kept.
            case POOL_LOAD ->
                ((Ints) word(Type.INT, pool(), ((Ints) operands[0]).times(4), 4 * index)).and(mask.mask());
            case SYSTEM_VALUE ->
                switch (SystemValue.values()[index]) {
                    case DEPTH_NEAR -> state.fixedFloat(DrawState.DEPTH_NEAR);
                    case DEPTH_FAR -> state.fixedFloat(DrawState.DEPTH_FAR);
                    case DRAW_ID -> batch.fixed(Batch.DRAW_ID);
                    default -> stage.input(intrinsic, index, node.type(), operands);
                };
            default -> stage.input(intrinsic, index, node.type(), operands);
        };
    }

    private Node word(Type type, Ints base, Ints index, int offset) {
        return index.isConstant()
                ? kernel.add(type, Op.LOAD_FIXED, offset + index.immediate(), base)
                : kernel.add(type, Op.LOAD_FIXED, offset, base.plus(index));
    }

    private Ints pool() {
        return state.fixed(DrawState.POOLS)
                .plus(inQuads ? 4 * program.code().vertex().pool().length : 0);
    }

    private Ints texture(int slot) {
        return state.fixed(DrawState.TEXTURES + 4 * slot);
    }

    /** The lanes are added last, so that a back end sees one vector where the index is uniform. */
    private Ints element(Ints index) {
        return scratch.plus(kernel.group().times(16))
                .plus(index.times(4 * Scratch.MAX_LANES))
                .plus(kernel.vector(0, 4, 8, 12));
    }

    private static Node as(Type type, Node value) {
        return type == Type.FLOAT ? Lanes.floatsOf(value) : type == Type.INT ? Lanes.bitsOf(value) : value;
    }
}
