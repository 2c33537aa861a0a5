package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.ShaderHost;
import java.util.List;

/**
 * (batch, scratch, end of queue): shades the queued quads, one in each group, and returns whether any sample was left.
 *
 * @param lateTests those that could not run before the shader
 */
public record FragmentKernel(
        Program program,
        List<TextureKey> textures,
        List<ColorOutput> outputs,
        SampleTests lateTests,
        int samples,
        boolean points,
        boolean alphaToCoverage)
        implements Generator {

    @Override
    public String name() {
        return "fragment";
    }

    @Override
    public int groups() {
        return program.fragment().cost() < 2000 ? 4 : program.fragment().cost() < 8000 ? 2 : 1;
    }

    @Override
    public void generate(KernelBuilder kernel) {
        ShaderHost host = new ShaderHost(kernel, program, textures, true);
        boolean mayLoseAll = program.discards() || alphaToCoverage || lateTests.testsAnything();
        Variable<Bools> anyPassed = kernel.variable(kernel.of(!mayLoseAll));
        Ints queue = kernel.argument(1).plus(Scratch.QUADS);
        kernel.count(
                queue,
                kernel.argument(2),
                Quad.BYTES * kernel.groups(),
                first -> kernel.block(nextQuads -> {
                    QueuedQuad quad =
                            new QueuedQuad(kernel, first.plus(kernel.group().times(Quad.BYTES)), samples);
                    Fragments fragments = new Fragments(this, quad, nextQuads);
                    host.inline(program.fragment(), fragments);
                    // Two of the quads may be the same pixels.
                    kernel.eachGroup(() -> {
                        Bools[] passed = lateTests.apply(quad, fragments.coverage(), fragments.depth());
                        for (ColorOutput output : outputs) {
                            Node[] color = fragments.color(
                                    output.target(), output.layout().encoding().isInteger());
                            output.write(quad, output.prepare(color), passed);
                        }
                        if (mayLoseAll) {
                            anyPassed.set(anyPassed.get().or(Fragments.anyOf(passed)));
                        }
                    });
                }));
        kernel.returns(anyPassed.get().any().select(1, 0));
    }
}
