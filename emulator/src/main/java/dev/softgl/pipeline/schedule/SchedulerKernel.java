package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.Generator;

/**
 * (queue, thread, operand, request): all that is done to the {@link dev.softgl.pipeline.layout.Queue}. For RUN, RESUME
 * and STEP the operand is the last serial to work on, and the result is whether this thread finished that stage.
 */
public record SchedulerKernel() implements Generator {
    /** Takes jobs. Thread 0 stays until the stages are done; a helper leaves once they have no job for it. */
    public static final int RUN = 0;
    /** RUN, after this thread's last job trapped. */
    public static final int RESUME = 1;
    /** Appends the stage at the operand. */
    public static final int APPEND = 2;
    /** Returns the serial of the last stage done. */
    public static final int INQUIRE = 3;
    /** RUN, for one job. */
    public static final int STEP = 4;

    @Override
    public String name() {
        return "scheduler";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        new Scheduling(kernel).serve();
    }
}
