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
                copy(kernel, from.get(), to.get(), bytes);
                from.set(from.get().plus(strip.load(4)));
                to.set(to.get().plus(strip.load(12)));
            });
        });
    }

    /** A general copy is a call into the host, too slow for a column of small texels. */
    private static void copy(KernelBuilder kernel, Ints from, Ints to, Ints bytes) {
        kernel.block(done -> {
            for (int size : new int[] {4, 2, 1}) {
                kernel.when(bytes.equalTo(size), () -> {
                    switch (size) {
                        case 4 -> to.store(0, from.load(0));
                        case 2 -> to.storeShort(0, from.loadShort(0));
                        default -> to.storeByte(0, from.loadByte(0));
                    }
                    done.exit();
                });
            }
            kernel.copy(from, to, bytes);
        });
    }
}
