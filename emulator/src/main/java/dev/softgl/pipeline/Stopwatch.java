package dev.softgl.pipeline;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Scratch;

/** Measures the time for which a thread was seen to run. */
public final class Stopwatch {
    /** Looks at the clock are milliseconds apart. A longer gap is a frozen tab, a sleeping machine or a debugger. */
    private static final int LONGEST_LAP_MILLIS = 100;

    private Stopwatch() {}

    /** The milliseconds since the thread last looked. */
    public static Ints lap(KernelBuilder kernel, Ints scratch) {
        Ints now = kernel.now();
        Ints elapsed = now.minus(scratch.load(Scratch.LAST_LOOK)).minUnsigned(kernel.of(LONGEST_LAP_MILLIS));
        scratch.store(Scratch.LAST_LOOK, now);
        return elapsed;
    }
}
