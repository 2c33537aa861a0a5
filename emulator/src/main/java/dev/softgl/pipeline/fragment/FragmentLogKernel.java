package dev.softgl.pipeline.fragment;

import dev.softgl.command.Comparison;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.PixelLog;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.shader.Intrinsic;

/**
 * (batch, scratch, start, end): writes to the {@link PixelLog} what becomes of each queued quad at one pixel, and drops
 * them all.
 *
 * @param whole null to log only that there are such quads
 */
public record FragmentLogKernel(FragmentKernel whole) implements Generator {
    @Override
    public String name() {
        return "fragmentLog";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints log = kernel.argument(0).fixed(Batch.STATE).fixed(DrawState.FRAGMENT_NOTES);
        if (whole == null) {
            append(log, PixelLog.COVERED, kernel.of(0), kernel.of(true));
        } else {
            ShaderHost host = new ShaderHost(kernel, whole.program(), whole.textures(), true);
            kernel.count(kernel.argument(2), kernel.argument(3), Quad.BYTES, record -> {
                QueuedQuad quad = new QueuedQuad(kernel, record, whole.samples());
                Fragments fragments = new Fragments(whole, quad, null);
                host.inline(whole.program().fragment(), new Logging(fragments, log));
                judge(log, quad, fragments);
            });
        }
        kernel.returns(kernel.argument(2));
    }

    private void judge(Ints log, QueuedQuad quad, Fragments fragments) {
        SampleTests tests = whole.lateTests().withoutWrites();
        SampleTests stencil =
                new SampleTests(Comparison.ALWAYS, false, tests.clamp(), tests.front(), tests.back(), tests.twoSided());
        Floats depth = fragments.depth() != null ? fragments.depth() : quad.depth();
        Bools[] kept = fragments.coverage();
        Node[] words = {
            quad.planes.fixed(Planes.FRONT),
            depth,
            tests.depthTest() == Comparison.ALWAYS
                    ? quad.kernel.of(Float.NaN)
                    : quad.pixels(DrawState.DEPTH_TARGET, 4)[0].load()[0],
            bits(quad.coverage()),
            bits(kept),
            bits(stencil.apply(quad, kept, fragments.depth())),
            bits(tests.apply(quad, kept, fragments.depth()))
        };
        for (int i = 0; i < words.length; i++) {
            append(log, PixelLog.FRONT_FACING - i, words[i], quad.kernel.of(true));
        }
    }

    private static Ints bits(Bools[] samples) {
        Ints bits = samples[0].mask().and(1);
        for (int sample = 1; sample < samples.length; sample++) {
            bits = bits.or(samples[sample].mask().and(1 << sample));
        }
        return bits;
    }

    /** Writes the record in any case, and moves the end past it if the pixel's lane is among those given. */
    private static void append(Ints log, int tag, Node value, Bools lanes) {
        Ints end = log.load(PixelLog.END);
        end.store(0, tag);
        end.storeVector(4, value instanceof Bools truth ? truth.mask() : value);
        Ints wanted = lanes.laneBits().shiftRight(log.fixed(PixelLog.LANE)).and(1);
        Bools fits = end.minus(log).lessThan(tag > 0 && tag % 2 == 1 ? PixelLog.ASSIGNMENTS_END : PixelLog.RECORDS_END);
        log.store(PixelLog.END, end.plus(wanted.and(fits.mask()).times(PixelLog.RECORD_BYTES)));
        log.store(
                PixelLog.OVERFLOWED,
                log.load(PixelLog.OVERFLOWED).or(wanted.and(fits.not().mask())));
    }

    private record Logging(Fragments fragments, Ints log) implements ShaderHost.StageIo {
        @Override
        public Node input(Intrinsic intrinsic, int index, Type type, Node[] operands) {
            return fragments.input(intrinsic, index, type, operands);
        }

        @Override
        public void output(Intrinsic intrinsic, int index, Node value, Bools mask) {
            if (intrinsic == Intrinsic.TRACE) {
                append(log, index, value, mask.and(wanted()));
            } else if (intrinsic == Intrinsic.DISCARD) {
                fragments.discard(mask);
            } else {
                fragments.output(intrinsic, index, value, mask);
            }
        }

        @Override
        public Bools wanted() {
            return fragments.wanted();
        }
    }
}
