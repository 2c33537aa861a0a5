package dev.softgl.pipeline.fragment;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.pipeline.shading.VaryingLayout;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.SystemValue;

/** The inputs and outputs of a quad's fragment shader. */
final class Fragments implements ShaderHost.StageIo {
    private final KernelBuilder kernel;
    private final FragmentKernel key;
    private final FragmentQuad quad;
    private final Label nextQuads;
    private final VaryingLayout layout;
    private final Variable<Bools> kept;
    private final Node[][] colors = new Node[Limits.SECOND_SOURCE + 1][4];
    private Floats depth;
    private Ints sampleMask;

    /** {@code nextQuads} is where to go once all are discarded; null if the shader's slice has no discard. */
    Fragments(FragmentKernel key, FragmentQuad quad, Label nextQuads) {
        this.kernel = quad.kernel;
        this.key = key;
        this.quad = quad;
        this.nextQuads = nextQuads;
        layout = new VaryingLayout(key.program().varyings(), key.points());
        kept = kernel.variable(kernel.of(true));
    }

    @Override
    public Node input(Intrinsic intrinsic, int index, Type type, Node[] operands) {
        return switch (intrinsic) {
            case VARYING -> varying(index, type, operands);
            case DERIVATIVE -> {
                Floats value = (Floats) operands[0];
                yield index == 0
                        ? value.swizzle(1, 1, 3, 3).minus(value.swizzle(0, 0, 2, 2))
                        : value.swizzle(2, 3, 2, 3).minus(value.swizzle(0, 1, 0, 1));
            }
            default -> system(SystemValue.values()[index], operands);
        };
    }

    @Override
    public void output(Intrinsic intrinsic, int index, Node value, Bools mask) {
        if (intrinsic == Intrinsic.SET_COLOR) {
            colors[index / 4][index % 4] = value;
        } else if (intrinsic == Intrinsic.SET_DEPTH) {
            depth = (Floats) value;
        } else if (intrinsic == Intrinsic.SET_SAMPLE_MASK) {
            sampleMask = (Ints) value;
        } else {
            discard(mask);
            nextQuads.exitIf(anyOf(quad.coverage()).and(kept.get()).any().not());
        }
    }

    void discard(Bools lanes) {
        kept.set(kept.get().and(lanes.not()));
    }

    @Override
    public Bools wanted() {
        return kept.get();
    }

    /** Null unless the shader sets it. */
    Floats depth() {
        return depth;
    }

    Node[] color(int target, boolean integer) {
        Node[] color = colors[target].clone();
        for (int channel = 0; channel < 4; channel++) {
            color[channel] = color[channel] != null ? color[channel] : PixelCodec.missing(kernel, integer, channel);
        }
        return color;
    }

    /** The samples that are left after discards, the sample mask and alpha to coverage. */
    Bools[] coverage() {
        Bools[] covered = quad.coverage();
        for (int sample = 0; sample < covered.length; sample++) {
            covered[sample] = covered[sample].and(kept.get());
            if (sampleMask != null && covered.length > 1) {
                covered[sample] =
                        covered[sample].and(sampleMask.and(1 << sample).notEqualTo(0));
            }
            if (key.alphaToCoverage()) {
                Floats alpha = Lanes.floatsOf(color(0, false)[3]);
                covered[sample] = covered[sample].and(alpha.greaterThan((sample + 0.5f) / covered.length));
            }
        }
        return covered;
    }

    static Bools anyOf(Bools[] samples) {
        Bools any = samples[0];
        for (Bools sample : samples) {
            any = any.or(sample);
        }
        return any;
    }

    private Node varying(int slot, Type type, Node[] offset) {
        Interpolation kind = key.program().varyings().get(slot);
        int word = layout.word(slot);
        int plane = plane(word);
        if (kind == Interpolation.LEVEL) {
            return quad.planes.fixedFloat(plane).plus(interpolate(layout.zeroWord(), false, offset));
        }
        return layout.isFlat(slot)
                ? kernel.add(type, Op.LOAD_FIXED, plane, quad.planes)
                : interpolate(word, key.samples() > 1 && kind == Interpolation.CENTROID, offset);
    }

    private static int plane(int word) {
        return Planes.VARYINGS + word * Planes.PLANE_BYTES;
    }

    private Floats interpolate(int word, boolean centroid, Node[] offset) {
        // An offset may be infinite, and then even a slope of 0 counts.
        int alignment = offset.length > 0 ? 0 : quad.alignment();
        Floats x = place(0, centroid, offset);
        Floats y = place(1, centroid, offset);
        Floats w = inverseW(x, y, alignment).reciprocal();
        return quad.valueOf(
                plane(word),
                (alignment & Band.levelAlong(0, word)) != 0 ? null : x.times(w),
                (alignment & Band.levelAlong(1, word)) != 0 ? null : y.times(w));
    }

    /** Where a varying is interpolated, from the primitive's first vertex. */
    private Floats place(int axis, boolean centroid, Node[] offset) {
        if (offset.length > 0) {
            return quad.offset(axis).plus(((Floats) offset[axis]).times(256));
        }
        return centroid ? quad.offset(axis).plus(centroid(axis)) : quad.offset(axis);
    }

    /** From a pixel's centre: to itself if the pixel is wholly covered or not at all, else to a covered sample. */
    private Floats centroid(int axis) {
        Bools[] covered = quad.coverage();
        Floats shift = kernel.of(0f);
        Bools all = kernel.of(true);
        for (int sample = 0; sample < covered.length; sample++) {
            shift = covered[sample].select(toSample(axis, sample), shift);
            all = all.and(covered[sample]);
        }
        return all.select(kernel.of(0f), shift);
    }

    private Floats toSample(int axis, int sample) {
        return kernel.of(key.samples() == 1 ? 0f : axis == 0 ? Quad.sampleX(sample) : Quad.sampleY(sample));
    }

    /** 0 if there is no such sample. */
    private Floats toSample(int axis, Ints number) {
        Floats shift = kernel.of(0f);
        for (int sample = 0; sample < key.samples(); sample++) {
            shift = number.equalTo(sample).select(toSample(axis, sample), shift);
        }
        return shift;
    }

    private Ints coverageBits() {
        Bools[] covered = quad.coverage();
        Ints bits = kernel.of(0);
        for (int sample = 0; sample < covered.length; sample++) {
            bits = bits.or(covered[sample].mask().and(1 << sample));
        }
        return bits;
    }

    private Floats inverseW(Floats x, Floats y, int alignment) {
        if (key.program().isAffine()) {
            return kernel.of(1f);
        }
        return key.points() || alignment != 0
                ? quad.planes.fixedFloat(Planes.INVERSE_W)
                : quad.valueOf(Planes.INVERSE_W, x, y);
    }

    private Node system(SystemValue value, Node[] operands) {
        Floats perPoint = key.points() ? quad.planes.fixedFloat(Planes.INVERSE_W + Planes.SLOPE_X) : kernel.of(0f);
        return switch (value) {
            case FRAGMENT_X -> quad.window(0);
            case FRAGMENT_Y -> quad.window(1);
            case FRAGMENT_Z -> quad.depth();
            case FRAGMENT_W -> inverseW(quad.offset(0), quad.offset(1), quad.alignment());
            case FRONT_FACING -> quad.planes.fixed(Planes.FRONT).notEqualTo(0);
            case POINT_S -> quad.offset(0).times(perPoint).plus(0.5f);
            case POINT_T -> quad.offset(1).times(perPoint).subtractedFrom(0.5f);
            case SAMPLE_COUNT -> kernel.of(key.samples());
            case COVERAGE -> coverageBits();
            case CENTROID_X, CENTROID_Y ->
                centroid(value == SystemValue.CENTROID_X ? 0 : 1).times(1f / 256);
            case SAMPLE_X, SAMPLE_Y ->
                toSample(value == SystemValue.SAMPLE_X ? 0 : 1, (Ints) operands[0])
                        .times(1f / 256);
            default -> throw new IllegalArgumentException("not a fragment's value");
        };
    }
}
