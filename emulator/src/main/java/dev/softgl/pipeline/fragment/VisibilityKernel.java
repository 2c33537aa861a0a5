package dev.softgl.pipeline.fragment;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Scratch;

/**
 * (batch, scratch, start, end): runs only the part of a fragment shader that discards and sets depth, then the tests.
 * It drops the quads that fail and returns the queue's end, so that the costly rest of the shader sees only what passed.
 *
 * @param whole the kernel that would do both at once, without its outputs
 */
record VisibilityKernel(FragmentKernel whole) implements Generator {
    @Override
    public String name() {
        return "visibility";
    }

    @Override
    public int groups() {
        return FragmentKernel.groupsFor(whole.program().visibility());
    }

    @Override
    public void generate(KernelBuilder kernel) {
        // In memory, since each group would have a variable of its own.
        Ints scratch = kernel.argument(1);
        scratch.store(Scratch.VISIBLE_END, kernel.argument(2));
        whole.eachQuad(kernel, whole.program().visibility(), (quad, fragments) -> {
            Bools[] passed = whole.lateTests().apply(quad, fragments.coverage(), fragments.depth());
            Variable<Ints> end = kernel.variable(scratch.load(Scratch.VISIBLE_END));
            Quads.keep(end, quad.record.loadVector(0), Quads.coverageBits(passed), passed.length);
            scratch.store(Scratch.VISIBLE_END, end.get());
        });
        kernel.returns(scratch.load(Scratch.VISIBLE_END));
    }
}
