package dev.softgl.pipeline.shading;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Outline;
import dev.softgl.kernel.Ranges;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Slice;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.SystemValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A program's code, and what the pipeline needs to know of it. In a kernel's key it counts by identity. */
public final class Program {
    private static final Outline.Traits TRAITS = new Outline.Traits() {
        @Override
        public int cost(Node intrinsic) {
            return switch (Intrinsic.of(intrinsic)) {
                case SAMPLE -> 70;
                case VARYING, ARRAY_LOAD, ARRAY_STORE, POOL_LOAD -> 4;
                default -> 0;
            };
        }

        @Override
        public boolean varies(Node intrinsic) {
            return switch (Intrinsic.of(intrinsic)) {
                case ATTRIBUTE, VARYING, SYSTEM_VALUE, SAMPLE, DERIVATIVE, ARRAY_LOAD, POOL_LOAD -> true;
                default -> false;
            };
        }
    };

    private final ProgramCode code;
    private final Slice vertex;
    private final Slice fragment;
    private final Outline vertexOutline;
    private final Outline fragmentOutline;
    private final Map<Integer, InstanceSplit> instanceSplits = new HashMap<>();
    private final Map<Integer, PixelSplit> splits = new HashMap<>();
    private final Map<Integer, Boolean> idleLanesSeen = new HashMap<>();
    private final Map<Integer, Boolean> quadsNeeded = new HashMap<>();
    private final int[] captureWords = new int[Limits.CAPTURE_BUFFERS];
    private final int[] blockBytes = new int[Limits.UNIFORM_BLOCKS];
    private final int[] fragmentBlockBytes = new int[Limits.UNIFORM_BLOCKS];

    private final int vertexSamplers;
    private final int fragmentSamplers;
    private Slice position;
    private Slice visibility;
    private int attributes;
    private int uniformBlocks;
    private int colorTargets;
    private boolean discards;
    private boolean writesDepth;
    private boolean readsCoverage;
    private boolean affine;
    private int clipDistances;
    private int cullDistances;

    public Program(ProgramCode code) {
        this.code = code;
        vertexOutline = new Outline(code.vertex(), TRAITS);
        fragmentOutline = new Outline(code.fragment(), TRAITS);
        vertex = new Slice(vertexOutline);
        fragment = new Slice(fragmentOutline);
        vertexSamplers = survey(code.vertex());
        fragmentSamplers = survey(code.fragment());
        for (Interpolation varying : code.varyings()) {
            clipDistances += varying == Interpolation.CLIP_DISTANCE ? 1 : 0;
            cullDistances += varying == Interpolation.CULL_DISTANCE ? 1 : 0;
        }
    }

    private static Slice without(Outline outline, Predicate<Intrinsic> effects) {
        return new Slice(
                outline, node -> node.op() == Op.EFFECT_INTRINSIC && !effects.test(Intrinsic.of(node)), node -> false);
    }

    public ProgramCode code() {
        return code;
    }

    public List<Interpolation> varyings() {
        return code.varyings();
    }

    public Slice vertex() {
        return vertex;
    }

    /** The vertex routine without its varyings. */
    public Slice position() {
        if (position == null) {
            position = without(
                    vertexOutline, effect -> effect == Intrinsic.SET_VARYING || effect == Intrinsic.SET_CAPTURE);
        }
        return position;
    }

    public Slice fragment() {
        return fragment;
    }

    /** The fragment routine without its colours. */
    public Slice visibility() {
        if (visibility == null) {
            visibility = without(fragmentOutline, effect -> effect == Intrinsic.SET_COLOR);
        }
        return visibility;
    }

    /** {@code mipmapped} has a bit for each sampler that needs a level of detail. */
    public PixelSplit split(int mipmapped) {
        return splits.computeIfAbsent(mipmapped, samplers -> new PixelSplit(fragmentOutline, samplers));
    }

    /** {@code perVertex} has a bit for each attribute that differs between the vertices of an instance. */
    public InstanceSplit instanceSplit(int perVertex) {
        return instanceSplits.computeIfAbsent(
                perVertex, attributes -> new InstanceSplit(this, vertexOutline, attributes));
    }

    /** Those that can be fixed without changing a pixel, given a bit for each sampler that needs a level of detail. */
    public Switches switches(int mipmapped) {
        return new Switches(vertexOutline, fragmentOutline, () -> seesIdleLanes(mipmapped));
    }

    boolean seesIdleLanes(int mipmapped) {
        return idleLanesSeen.computeIfAbsent(mipmapped, samplers -> IdleLanes.areSeen(fragmentOutline, samplers));
    }

    /** A bit for each slot that is used; likewise the next four. */
    public int vertexSamplers() {
        return vertexSamplers;
    }

    public int fragmentSamplers() {
        return fragmentSamplers;
    }

    public int attributes() {
        return attributes;
    }

    public int uniformBlocks() {
        return uniformBlocks;
    }

    public int colorTargets() {
        return colorTargets;
    }

    /** How far either routine can read into a uniform block; the largest integer if that is not known. */
    public int blockBytes(int block) {
        return blockBytes[block];
    }

    /** The same of the fragment routine alone. */
    public int fragmentBlockBytes(int block) {
        return fragmentBlockBytes[block];
    }

    /** The size of a vertex's record in a transform feedback buffer. */
    public int captureBytes(int buffer) {
        return 4 * captureWords[buffer];
    }

    public int clipDistances() {
        return clipDistances;
    }

    public int cullDistances() {
        return cullDistances;
    }

    /** Whether it asks which samples are covered, which the tests must then not change ahead of it. */
    public boolean readsCoverage() {
        return readsCoverage;
    }

    /** Whether it may drop fragments or samples. */
    public boolean discards() {
        return discards;
    }

    public boolean writesDepth() {
        return writesDepth;
    }

    /** Whether a fragment depends on the others of its quad, given a bit for each sampler that needs a level of detail. */
    public boolean needsQuads(int mipmapped) {
        return quadsNeeded.computeIfAbsent(mipmapped, samplers -> PixelSplit.needsNeighbors(code.fragment(), samplers));
    }

    /** Whether w is always 1, so that varyings need no perspective. */
    public boolean isAffine() {
        return affine;
    }

    /** Returns the samplers that the routine uses. */
    private int survey(Routine routine) {
        int samplers = 0;
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            if (node.op().isIntrinsic()) {
                int index = Intrinsic.index(node);
                switch (Intrinsic.of(node)) {
                    case SAMPLE -> samplers |= 1 << Lookup.unpack(index).slot();
                    case TEXTURE_SIZE -> samplers |= 1 << index / 4;
                    case ATTRIBUTE -> attributes |= 1 << index / 4;
                    case UNIFORM_BLOCK -> {
                        uniformBlocks |= 1 << index;
                        int end = Math.min(Ranges.greatestOffset(node.operand(0)), Integer.MAX_VALUE - 4) + 4;
                        blockBytes[index] = Math.max(blockBytes[index], end);
                        fragmentBlockBytes[index] =
                                Math.max(fragmentBlockBytes[index], routine == code.fragment() ? end : 0);
                    }
                    case SET_COLOR -> colorTargets |= 1 << index / 4;
                    case SET_CAPTURE -> captureWords[index % 4] = Math.max(captureWords[index % 4], index / 4 + 1);
                    case SET_POSITION -> affine |= index == 3 && node.operand(0).is(Float.floatToIntBits(1));
                    case SYSTEM_VALUE ->
                        readsCoverage |=
                                index >= SystemValue.COVERAGE.ordinal() && index <= SystemValue.CENTROID_Y.ordinal();
                    case DISCARD, SET_SAMPLE_MASK -> discards = true;
                    case SET_DEPTH -> writesDepth = true;
                    default -> {}
                }
            }
        }
        return samplers;
    }
}
