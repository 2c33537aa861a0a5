package dev.softgl.pipeline.fragment;

import dev.softgl.command.Comparison;
import dev.softgl.command.StencilFace;
import dev.softgl.command.StencilFace.Action;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Comparisons;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.pixel.QuadAccess;

/**
 * The stencil and depth tests.
 *
 * @param twoSided whether the faces differ at all, in their references and masks too
 */
public record SampleTests(
        Comparison depthTest, boolean depthWrite, DepthClamp clamp, Stencil front, Stencil back, boolean twoSided) {
    public static final SampleTests NONE =
            new SampleTests(Comparison.ALWAYS, false, DepthClamp.NONE, Stencil.OFF, Stencil.OFF, false);

    /** What interpolated depths are clamped to. */
    public enum DepthClamp {
        NONE,
        /** From 0 to 1, since a polygon offset may push them out of that. */
        UNIT,
        /** The depth range, since primitives are not clipped to it. */
        RANGE
    }

    /** The part of a face's state that its code depends on. */
    public record Stencil(Comparison test, Action fail, Action depthFail, Action pass) {
        public static final Stencil OFF = new Stencil(Comparison.ALWAYS, Action.KEEP, Action.KEEP, Action.KEEP);

        public static Stencil of(StencilFace face) {
            return face.writeMask() == 0
                    ? new Stencil(face.test(), Action.KEEP, Action.KEEP, Action.KEEP)
                    : new Stencil(face.test(), face.fail(), face.depthFail(), face.pass());
        }

        Stencil withoutWrites() {
            return new Stencil(test, Action.KEEP, Action.KEEP, Action.KEEP);
        }

        boolean writes() {
            return fail != Action.KEEP || depthFail != Action.KEEP || pass != Action.KEEP;
        }
    }

    public boolean writes() {
        return depthWrite || writesStencil();
    }

    public boolean readsStencil() {
        return writesStencil() || front.test != Comparison.ALWAYS || back.test != Comparison.ALWAYS;
    }

    public boolean writesStencil() {
        return front.writes() || back.writes();
    }

    public boolean testsAnything() {
        return depthTest != Comparison.ALWAYS || front.test != Comparison.ALWAYS || back.test != Comparison.ALWAYS;
    }

    /**
     * Tests that write nothing and reject only samples which these would, even while earlier quads wait in the queue to
     * write theirs: that holds as long as writing a depth makes the test no easier to pass.
     */
    public SampleTests preview() {
        return writesStencil() || depthTest == Comparison.NOT_EQUAL
                ? NONE
                : new SampleTests(depthTest, false, clamp, front, back, twoSided);
    }

    SampleTests withoutWrites() {
        return new SampleTests(depthTest, false, clamp, front.withoutWrites(), back.withoutWrites(), twoSided);
    }

    /** Returns the samples that pass. {@code shaderDepth} may be null. */
    Bools[] apply(FragmentQuad quad, Bools[] covered, Floats shaderDepth) {
        QuadAccess[] depths = quad.pixels(DrawState.DEPTH_TARGET, 4);
        QuadAccess[] stencils = quad.pixels(
                DrawState.STENCIL_TARGET, PixelFormat.STENCIL8.stored().bytes());
        Ints facing = twoSided ? quad.planes.fixed(Planes.FRONT) : quad.kernel.of(1);
        Ints face = quad.state.plus(facing.times(16));
        Bools isFront = facing.notEqualTo(0);
        Ints reference = face.fixed(DrawState.STENCIL_FACES);
        Ints readMask = face.fixed(DrawState.STENCIL_FACES + 4);
        Bools[] passed = new Bools[covered.length];
        for (int sample = 0; sample < covered.length; sample++) {
            Floats depth = shaderDepth != null ? shaderDepth : quad.depth(sample);
            if (clamp == DepthClamp.RANGE) {
                depth = depth.clamp(
                        quad.state.fixedFloat(DrawState.DEPTH_NEAR), quad.state.fixedFloat(DrawState.DEPTH_FAR));
            } else if (clamp == DepthClamp.UNIT || shaderDepth != null) {
                depth = depth.clamp(0, 1);
            }
            Floats stored = depths[sample].load()[0].asFloats();
            Bools depthPasses = Comparisons.holds(depthTest, depth, stored);

            Ints stencil = stencils[sample].load()[0];
            Ints left = reference.and(readMask);
            Ints right = stencil.and(readMask);
            Bools stencilPasses = isFront.select(
                    Comparisons.holds(front.test, left, right), Comparisons.holds(back.test, left, right));
            if (writesStencil()) {
                Ints next = isFront.select(
                        update(front, stencil, reference, stencilPasses, depthPasses),
                        update(back, stencil, reference, stencilPasses, depthPasses));
                Ints written = face.fixed(DrawState.STENCIL_FACES + 8).and(covered[sample].mask());
                stencils[sample].store(stencil.xor(stencil.xor(next).and(written)));
            }
            passed[sample] = covered[sample].and(stencilPasses).and(depthPasses);
            if (depthWrite) {
                depths[sample].store(passed[sample].select(depth, stored).bits());
            }
        }
        return passed;
    }

    private static Ints update(Stencil face, Ints stencil, Ints reference, Bools stencilPasses, Bools depthPasses) {
        Ints passing = depthPasses.select(act(face.pass, stencil, reference), act(face.depthFail, stencil, reference));
        return stencilPasses.select(passing, act(face.fail, stencil, reference));
    }

    /** The write mask drops what is above the low byte. */
    private static Ints act(Action action, Ints stencil, Ints reference) {
        return switch (action) {
            case KEEP -> stencil;
            case ZERO -> stencil.builder().of(0);
            case REPLACE -> reference;
            case INCREMENT -> stencil.plus(1).min(255);
            case DECREMENT -> stencil.minus(1).max(0);
            case INVERT -> stencil.not();
            case INCREMENT_WRAP -> stencil.plus(1);
            case DECREMENT_WRAP -> stencil.minus(1);
        };
    }
}
