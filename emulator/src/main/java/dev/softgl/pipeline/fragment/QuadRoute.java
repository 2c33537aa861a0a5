package dev.softgl.pipeline.fragment;

import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.PixelSplit;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.shader.Interpolation;
import java.util.List;

/** Chooses the kernels that a draw's quads go through, so that as few as possible reach the costly ones. */
public final class QuadRoute {
    /** The work of a shader from which its quads wait, to see if they get hidden. */
    private static final int WORTH_HOLDING = 100;
    /** The same if it blends, and so hides nothing itself, or if its visibility would have to be settled ahead. */
    private static final int WORTH_MORE = 250;
    /** Visibility is settled ahead if that takes at most this share of the work, and so pays from 1.5 layers on. */
    private static final double VISIBILITY_SHARE = 1.0 / 3;
    /** The share of a queued quad's pixels that a small primitive covers, as a rule. */
    private static final double USUALLY_COVERED = 0.6;
    /** Pixels are packed if that is expected to leave at most this share of the work. */
    private static final double PACKED_SHARE = 0.9;

    /** With more work than this, what a second kernel could save is lost in it. */
    private static final int MOST_FOR_A_TWIN = 1500;

    /** What a quad costs to hold, to test in a kernel of its own, and to interpolate for and store. */
    private static final int WORK_OF_HOLDING = 35;

    private static final int WORK_OF_TESTING_FIRST = 22;

    private static final int WORK_AROUND_SHADER = 60;

    private final FragmentKernel whole;
    private final Program program;
    private final boolean optimizing;
    private final boolean smallPrimitives;
    private final boolean dropsSamples;
    /** Whether the tests need the shader's results. */
    private final boolean late;
    /** Whether a visibility kernel runs such tests. */
    private final boolean ahead;

    /** {@code whole} would do everything at once: shade, run all the tests and blend. */
    public QuadRoute(FragmentKernel whole, boolean smallPrimitives, boolean optimizing) {
        this.smallPrimitives = smallPrimitives;
        this.whole = whole;
        this.optimizing = optimizing;
        program = whole.program();
        dropsSamples = program.discards() || whole.alphaToCoverage();
        late = program.writesDepth()
                || program.readsCoverage()
                || dropsSamples && whole.lateTests().writes();
        // Alpha is no part of the slice, and a centroid depends on the coverage, which the tests would change.
        ahead = late
                && optimizing
                && !whole.outputs().isEmpty()
                && !whole.alphaToCoverage()
                && !program.readsCoverage()
                && !followsCentroid()
                && work() >= WORTH_MORE
                && program.visibility().work() <= VISIBILITY_SHARE * work();
    }

    /** Whether quads that leave the depth kernel may still fail the tests. */
    boolean testsLate() {
        return late;
    }

    /** Null if there is none; likewise the next two. */
    public Generator depthKernel() {
        SampleTests early = earlyTests();
        return early.testsAnything() || early.writes() ? new DepthKernel(early, whole.samples()) : null;
    }

    private SampleTests earlyTests() {
        SampleTests tests = whole.lateTests();
        return !late ? tests : program.writesDepth() || program.readsCoverage() ? SampleTests.NONE : tests.preview();
    }

    public Generator visibilityKernel() {
        return ahead ? new VisibilityKernel(whole.with(List.of(), whole.lateTests())) : null;
    }

    public Generator fragmentKernel() {
        if (onlyTests()) {
            return null;
        }
        return packedIfFaster(late && !ahead ? whole : whole.with(whole.outputs(), SampleTests.NONE));
    }

    /** Whether the shader makes no difference, as in a shadow map or a stencil mask. */
    public boolean onlyTests() {
        return whole.outputs().isEmpty() && !late && !dropsSamples;
    }

    /** Whether {@link #fusedKernel} may take the place of the depth and the fragment kernel. */
    public boolean canFuse() {
        return mayHaveTwin() && !late && depthKernel() != null;
    }

    /** Whether a second kernel of the shader, which runs the early tests itself, could pay and give the same bytes. */
    private boolean mayHaveTwin() {
        return optimizing && !whole.outputs().isEmpty() && !followsCentroid() && work() <= MOST_FOR_A_TWIN;
    }

    /** Shades first and tests afterwards, so that each quad is read and addressed once. */
    public Generator fusedKernel() {
        return packedIfFaster(whole);
    }

    /** Whether testing first has paid, if it spared the shader this share of the quads. */
    public boolean testingFirstPays(double failed) {
        return workSpared(failed) >= WORK_OF_TESTING_FIRST;
    }

    private Generator packedIfFaster(FragmentKernel plain) {
        if (!optimizing || !smallPrimitives || whole.outputs().isEmpty()) {
            return plain;
        }
        PackedKernel packed = new PackedKernel(plain);
        PixelSplit split = packed.split();
        boolean faster = split.work(USUALLY_COVERED) < PACKED_SHARE * work();
        return faster && split.values() <= Scratch.MOST_PACKED_VALUES ? packed : plain;
    }

    /** Whether quads must start at even pixels. */
    public boolean isOnGrid() {
        return !optimizing || program.needsQuads(TextureKey.mipmapped(whole.textures()));
    }

    /** Whether a {@link BandKernel} may pay. */
    public boolean suitsBands() {
        return mayHaveTwin() || optimizing && onlyTests() && depthKernel() != null;
    }

    public Generator bandKernel(int alignment) {
        return new BandKernel(late ? whole : whole.with(whole.outputs(), SampleTests.NONE), earlyTests(), alignment);
    }

    /** Takes its place if the draw {@link #onlyTests}. */
    public Generator depthBandKernel() {
        return new DepthBandKernel(earlyTests(), whole.samples());
    }

    private boolean followsCentroid() {
        return whole.samples() > 1 && program.varyings().contains(Interpolation.CENTROID);
    }

    /** A bit for each colour target that is written, if the fragment kernel writes nothing else and so can wait. */
    public int heldTargets() {
        int targets = 0;
        for (ColorOutput output : whole.outputs()) {
            targets |= 1 << output.target();
        }
        return optimizing && (!late || ahead) ? targets : 0;
    }

    /** Whether the fragment kernel writes every sample that it is given, whatever that held. */
    public boolean replaces() {
        boolean replaces = ahead || !dropsSamples;
        for (ColorOutput output : whole.outputs()) {
            replaces &= output.replaces();
        }
        return replaces;
    }

    /** Whether holding the quads may pay, even where no others are held. */
    public boolean isCostly() {
        return heldTargets() != 0 && work() >= (replaces() ? WORTH_HOLDING : WORTH_MORE);
    }

    /** Whether it has paid, if it spared the shader this share of them. */
    public boolean holdingPays(double hidden) {
        return workSpared(hidden) >= WORK_OF_HOLDING;
    }

    private double workSpared(double shareOfQuads) {
        return shareOfQuads * (work() + WORK_AROUND_SHADER);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof QuadRoute route
                && whole.equals(route.whole)
                && smallPrimitives == route.smallPrimitives
                && optimizing == route.optimizing;
    }

    @Override
    public int hashCode() {
        return whole.hashCode();
    }

    private double work() {
        return program.fragment().work();
    }
}
