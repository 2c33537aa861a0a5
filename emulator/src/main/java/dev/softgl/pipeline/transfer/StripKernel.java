package dev.softgl.pipeline.transfer;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Stage;

/**
 * (stage): copies strips of equal elements, in order; it fills aprons, and moves the bytes of buffers. The arguments are
 * the number of strips, then the strips.
 */
public record StripKernel() implements Generator {
    /** A strip: from and its step, to and its step, the number of elements, and the bytes of one. */
    public static final int STRIP_BYTES = 24;

    @Override
    public String name() {
        return "strips";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints first = kernel.argument(0).plus(Stage.ARGUMENTS + 4);
        Ints end = first.plus(kernel.argument(0).fixed(Stage.ARGUMENTS).times(STRIP_BYTES));
        kernel.count(first, end, STRIP_BYTES, strip -> {
            Variable<Ints> from = kernel.variable(strip.load(0));
            Variable<Ints> to = kernel.variable(strip.load(8));
            Ints bytes = strip.load(20);
            kernel.count(kernel.of(0), strip.load(16), 1, element -> {
                kernel.when(
                        bytes.equalTo(4),
                        () -> to.get().store(0, from.get().load(0)),
                        () -> kernel.copy(from.get(), to.get(), bytes));
                from.set(from.get().plus(strip.load(4)));
                to.set(to.get().plus(strip.load(12)));
            });
        });
    }
}
