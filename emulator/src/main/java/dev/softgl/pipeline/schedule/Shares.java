package dev.softgl.pipeline.schedule;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Queue;

/**
 * Gives each thread a run of consecutive jobs. So a core finds the same part of the picture in its cache from pass to
 * pass, and its prefetcher does not pull away the lines of a tile that another core is painting. A thread that has
 * finished its run takes from the end of the longest. All of it happens under the queue's lock.
 */
record Shares(KernelBuilder kernel, Ints queue, Ints threads) {
    private static final int NEXT = Queue.SHARES;
    private static final int END = Queue.SHARES + 4;

    void deal(Ints jobs) {
        Ints each = jobs.plus(threads).minus(1).dividedByUnsigned(threads);
        kernel.count(kernel.of(0), threads, 1, thread -> {
            share(thread).store(NEXT, each.times(thread).min(jobs));
            share(thread).store(END, each.times(thread.plus(1)).min(jobs));
        });
    }

    /** Some job must be left. A helper of an earlier stage may have no share of its own. */
    Ints take(Ints thread) {
        Variable<Ints> job = kernel.variable(share(thread).load(NEXT));
        Bools hasOwn = thread.lessThan(threads).and(left(share(thread)).greaterThan(0));
        kernel.when(hasOwn, () -> share(thread).store(NEXT, job.get().plus(1)), () -> {
            Variable<Ints> longest = kernel.variable(share(kernel.of(0)));
            kernel.count(kernel.of(1), threads, 1, other -> {
                Bools longer = left(share(other)).greaterThan(left(longest.get()));
                longest.set(longer.select(share(other), longest.get()));
            });
            job.set(longest.get().load(END).minus(1));
            longest.get().store(END, job.get());
        });
        return job.get();
    }

    private Ints share(Ints thread) {
        return queue.plus(thread.times(8));
    }

    private static Ints left(Ints share) {
        return share.load(END).minus(share.load(NEXT));
    }
}
