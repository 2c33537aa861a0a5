package dev.softgl.pipeline.inspect;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Tally;

/**
 * Takes the place of a kernel of a draw: runs the checks on its arguments, and then that kernel. The picture is still
 * made by the very code that makes it without checks.
 *
 * @param tally the field of the draw's state that has the address of the stage's {@link Tally}
 * @param tracer run only where the check has met a NaN; 0 while there is none
 * @param original 0 if the draw has none, and then the last argument is returned
 */
public record RelayKernel(int tally, int check, int tracer, int original) implements Generator {
    @Override
    public String name() {
        return "relay";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints state = kernel.argument(0).fixed(Batch.STATE);
        Ints counts = state.fixed(tally);
        Ints pools = state.load(DrawState.POOLS);
        state.store(DrawState.POOLS, counts.load(Tally.POOLS));
        kernel.when(pass(kernel, check).notEqualTo(0), () -> {
            if (tracer == 0) {
                counts.store(Tally.UNTRACED, 1);
            } else {
                pass(kernel, tracer);
            }
        });
        state.store(DrawState.POOLS, pools);
        kernel.returns(original == 0 ? kernel.argument(3) : pass(kernel, original));
    }

    static Ints pass(KernelBuilder kernel, int slot) {
        return kernel.call(
                kernel.of(slot), kernel.argument(0), kernel.argument(1), kernel.argument(2), kernel.argument(3));
    }
}
