package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Slice;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.ShaderHost;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * (batch, scratch, start, end): shades the queued quads, one in each group, and returns whether any sample was left.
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
        return groupsFor(program.fragment());
    }

    /**
     * Long code without loops has independent chains of its own, and more groups would only slow its compiling. In divergent
     * code they would mostly wait for each other.
     */
    static int groupsFor(Slice shader) {
        int mostForFour = shader.work() > 2 * shader.size() ? 2000 : 700;
        return shader.size() < mostForFour && !shader.isDivergent() ? 4 : shader.size() < 16_000 ? 2 : 1;
    }

    FragmentKernel with(List<ColorOutput> otherOutputs, SampleTests otherTests) {
        return new FragmentKernel(program, textures, otherOutputs, otherTests, samples, points, alphaToCoverage);
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Variable<Bools> anyPassed = trackPassing(kernel);
        eachQuad(kernel, program.fragment(), (quad, fragments) -> finish(quad, fragments, anyPassed));
        kernel.returns(anyPassed.get().any().select(1, 0));
    }

    Variable<Bools> trackPassing(KernelBuilder kernel) {
        return kernel.variable(kernel.of(!mayLoseAll()));
    }

    private boolean mayLoseAll() {
        return program.discards() || alphaToCoverage || lateTests.testsAnything();
    }

    /** Tests and blends a quad that has been shaded. */
    void finish(FragmentQuad quad, Fragments fragments, Variable<Bools> anyPassed) {
        Bools[] passed = lateTests.apply(quad, fragments.coverage(), fragments.depth());
        for (ColorOutput output : outputs) {
            output.write(quad, output.prepare(fragments), passed);
        }
        if (mayLoseAll()) {
            anyPassed.set(anyPassed.get().or(Fragments.anyOf(passed)));
        }
    }

    /** Runs a shader on the queue, and finishes the quads one by one, since two may be the same pixels. */
    void eachQuad(KernelBuilder kernel, Slice shader, BiConsumer<QueuedQuad, Fragments> finish) {
        ShaderHost host = new ShaderHost(kernel, program, textures, true);
        kernel.count(
                kernel.argument(2),
                kernel.argument(3),
                Quad.BYTES * kernel.groups(),
                first -> kernel.block(nextQuads -> {
                    QueuedQuad quad =
                            new QueuedQuad(kernel, first.plus(kernel.group().times(Quad.BYTES)), samples);
                    Fragments fragments = new Fragments(this, quad, nextQuads);
                    host.inline(shader, fragments);
                    kernel.eachGroup(() -> finish.accept(quad, fragments));
                }));
        host.reportReaches();
    }
}
