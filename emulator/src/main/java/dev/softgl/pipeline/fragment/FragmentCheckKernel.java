package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.inspect.Checker;
import dev.softgl.pipeline.inspect.Reports;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.shader.Report;

/**
 * (batch, scratch, start, end): checks the covered pixels of the queued quads, and returns whether a NaN is yet to be
 * traced.
 *
 * @param drawing its tests are those that the quads have yet to pass
 */
public record FragmentCheckKernel(FragmentKernel drawing, Checker checker) implements Generator {
    /** {@code whole} has all the tests. */
    public static FragmentCheckKernel of(FragmentKernel whole, QuadRoute route, Checker checker) {
        SampleTests tests = route.testsLate() ? whole.lateTests().withoutWrites() : SampleTests.NONE;
        return new FragmentCheckKernel(whole.with(whole.outputs(), tests), checker);
    }

    @Override
    public String name() {
        return "fragmentCheck";
    }

    @Override
    public int groups() {
        return FragmentKernel.groupsFor(checker.routines().fragment());
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints tally = kernel.argument(0).fixed(Batch.STATE).fixed(DrawState.FRAGMENT_NOTES);
        ShaderHost host = new ShaderHost(kernel, checker.routines(), drawing.textures(), true);
        Variable<Bools> untraced = kernel.variable(kernel.of(false));
        kernel.count(kernel.argument(2), kernel.argument(3), Quad.BYTES * kernel.groups(), first -> {
            QueuedQuad quad = new QueuedQuad(kernel, first.plus(kernel.group().times(Quad.BYTES)), drawing.samples());
            Fragments fragments = new Fragments(drawing, quad, null);
            Reports reports = new Reports(kernel, checker, fragments, drawing.textures(), this::isWritten);
            host.inline(checker.routines().fragment(), reports);
            Bools seen = Fragments.anyOf(drawing.lateTests().apply(quad, quad.coverage(), fragments.depth()));
            Bools left = reports.count(
                    tally, seen, quad.window(0).toInts(), quad.window(1).toInts());
            untraced.set(untraced.get().or(left));
        });
        kernel.returns(untraced.get().any().select(1, 0));
    }

    private boolean isWritten(int use) {
        int channel = (use - Report.COLOR) % 4;
        for (ColorOutput output : drawing.outputs()) {
            if (output.target() == (use - Report.COLOR) / 4) {
                boolean stored = output.layout().has(channel) && (output.blend().writeMask() >> channel & 1) != 0;
                return stored || channel == 3 && output.blends();
            }
        }
        return false;
    }
}
