package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Stopwatch;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;

/** Counts a shader's loop iterations, looks at the clock now and then, and ends a kernel whose job has run too long. */
final class Watchdog {
    private static final int ITERATIONS_BETWEEN_LOOKS = 8192;

    private final KernelBuilder kernel;
    private final Ints scratch;
    private final Variable<Ints> iterationsLeft;

    Watchdog(KernelBuilder kernel, Ints scratch) {
        this.kernel = kernel;
        this.scratch = scratch;
        iterationsLeft = kernel.variable(kernel.of(ITERATIONS_BETWEEN_LOOKS));
    }

    void count() {
        iterationsLeft.set(iterationsLeft.get().minus(1));
        kernel.seldom(iterationsLeft.get().equalTo(0), () -> {
            iterationsLeft.set(kernel.of(ITERATIONS_BETWEEN_LOOKS));
            // The first look at a batch starts its time.
            Ints earlier = scratch.load(Scratch.WATCHED_MILLIS);
            Ints elapsed = Stopwatch.lap(kernel, scratch);
            Ints millis = earlier.equalTo(0).select(kernel.of(1), earlier.plus(elapsed));
            scratch.store(Scratch.WATCHED_MILLIS, millis);
            Ints stage = scratch.load(Scratch.STAGE);
            Ints fault = stage.load(Stage.FAULT);
            kernel.when(
                    millis.greaterThan(stage.load(Stage.WATCHDOG_MILLIS)),
                    () -> fault.atomicExchange(0, kernel.of(Stage.RAN_AWAY)));
            kernel.when(fault.atomicLoad(0).notEqualTo(0), () -> kernel.returns(kernel.of(0)));
        });
    }
}
