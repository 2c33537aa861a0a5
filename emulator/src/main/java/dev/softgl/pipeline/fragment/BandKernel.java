package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.shading.ShaderHost;

/**
 * (batch, scratch, columns, rows): tests, shades and blends the scratch's {@link Band}, and those like it above.
 *
 * <p>The groups are quads above each other, and the inner loop goes along the row. So what depends on the row alone is computed
 * before that loop, and what depends on the column alone once for all rows.
 *
 * @param early the tests that come before the shader
 */
public record BandKernel(FragmentKernel plain, SampleTests early, int alignment) implements Generator {
    @Override
    public String name() {
        return "band";
    }

    @Override
    public int groups() {
        return plain.groups();
    }

    @Override
    public void generate(KernelBuilder kernel) {
        ShaderHost host = new ShaderHost(kernel, plain.program(), plain.textures(), true);
        Variable<Bools> anyPassed = plain.trackPassing(kernel);
        kernel.count(
                kernel.of(0), kernel.argument(3), kernel.groups(), first -> shadeRows(kernel, host, first, anyPassed));
        host.reportReaches();
    }

    private void shadeRows(KernelBuilder kernel, ShaderHost host, Ints first, Variable<Bools> anyPassed) {
        Ints row = first.plus(kernel.group());
        row.mark(Band.changesAlong(1));
        kernel.countAhead(kernel.argument(2), kernel.argument(1).plus(Scratch.LOOKAHEAD), (column, next) -> {
            column.mark(Band.changesAlong(0));
            BandQuad quad = new BandQuad(kernel, plain.samples(), alignment, column, row);
            quad.test(early);
            next.exitIf(Fragments.anyOf(quad.coverage()).any().not());
            Fragments fragments = new Fragments(plain, quad, next);
            host.inline(plain.program().fragment(), fragments);
            kernel.eachGroup(() -> plain.finish(quad, fragments, anyPassed));
        });
    }
}
