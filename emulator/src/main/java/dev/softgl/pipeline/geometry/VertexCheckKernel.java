package dev.softgl.pipeline.geometry;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.inspect.Checker;
import dev.softgl.pipeline.inspect.Reports;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.shader.Report;

/** (batch, scratch): checks the vertices that the scratch lists, and returns whether a NaN is yet to be traced. */
public record VertexCheckKernel(VertexKernel drawing, Checker checker) implements Generator {
    @Override
    public String name() {
        return "vertexCheck";
    }

    @Override
    public int groups() {
        return checker.routines().vertex().size() < 1000 ? 2 : 1;
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints tally = kernel.argument(0).fixed(Batch.STATE).fixed(DrawState.VERTEX_NOTES);
        Ints vertices = kernel.argument(1).load(Scratch.VERTEX_COUNT);
        ShaderHost host = new ShaderHost(kernel, checker.routines(), drawing.textures(), false);
        Variable<Bools> untraced = kernel.variable(kernel.of(false));
        VertexLanes.each(kernel, false, lanes -> {
            Reports reports = new Reports(
                    kernel,
                    checker,
                    new VertexKernel.Invocation(kernel, drawing, lanes),
                    drawing.textures(),
                    use -> use == Report.POINT_SIZE ? drawing.points() : drawing.captures());
            host.inline(checker.routines().vertex(), reports);
            Bools listed = kernel.vector(0, 1, 2, 3).plus(lanes.number()).lessThan(vertices);
            untraced.set(untraced.get().or(reports.count(tally, listed, kernel.of(0), kernel.of(0))));
        });
        kernel.returns(untraced.get().any().select(1, 0));
    }
}
