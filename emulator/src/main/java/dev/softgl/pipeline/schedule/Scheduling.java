package dev.softgl.pipeline.schedule;

import static dev.softgl.pipeline.layout.Stage.*;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Stopwatch;
import dev.softgl.pipeline.layout.Queue;
import dev.softgl.pipeline.layout.Scratch;
import java.util.function.Consumer;

/** The body of the {@link SchedulerKernel}. The queue and its first stage change only under the queue's lock. */
final class Scheduling {
    private static final int SPINS_BETWEEN_LOOKS = 1 << 16;

    private final KernelBuilder kernel;
    private final Ints queue;
    private final Ints thread;
    private final Ints operand;
    private final Ints scratch;
    private final Variable<Ints> finishedLast;
    /** Whether this thread's last job was a tile with nothing to draw. */
    private final Variable<Bools> wasIdle;

    Scheduling(KernelBuilder kernel) {
        this.kernel = kernel;
        queue = kernel.argument(0);
        thread = kernel.argument(1);
        operand = kernel.argument(2);
        scratch = queue.plus(thread.times(4)).load(Queue.SCRATCHES);
        finishedLast = kernel.variable(kernel.of(0));
        wasIdle = kernel.variable(kernel.of(false));
    }

    static void noteProgress(Ints scratch) {
        scratch.store(Scratch.WATCHED_MILLIS, 0);
        scratch.store(Scratch.PROGRESS, scratch.load(Scratch.PROGRESS).plus(1));
    }

    void serve() {
        Ints request = kernel.argument(3);
        kernel.when(request.equalTo(SchedulerKernel.INQUIRE), () -> kernel.returns(queue.atomicLoad(Queue.COMPLETED)));
        lock();
        kernel.when(request.equalTo(SchedulerKernel.APPEND), () -> {
            openRound(operand);
            Bools first = queue.load(Queue.HEAD).equalTo(0);
            first.select(queue.plus(Queue.HEAD), queue.load(Queue.TAIL).plus(NEXT))
                    .store(0, operand);
            queue.store(Queue.TAIL, operand);
            leave();
        });
        kernel.when(
                request.equalTo(SchedulerKernel.RESUME)
                        .and(scratch.load(Scratch.STAGE).notEqualTo(0)),
                () -> {
                    scratch.load(Scratch.STAGE).load(FAULT).atomicExchange(0, kernel.of(TRAPPED));
                    endJob(scratch, kernel.of(0));
                });
        kernel.loop(loop -> {
            Ints stage = queue.load(Queue.HEAD);
            kernel.when(stage.equalTo(0), this::leave);
            kernel.when(stage.load(SERIAL).minus(operand).greaterThan(0), this::leave);
            kernel.when(stage.load(NEXT_JOB).lessThan(stage.load(JOB_END)), () -> runJob(stage), () -> {
                Bools lastJobs = stage.load(SERIAL)
                        .equalTo(operand)
                        .and(stage.load(ASSEMBLING).equalTo(0))
                        .and(stage.load(ROUND_END).equalTo(stage.load(ASSEMBLY_JOBS)));
                kernel.when(lastJobs.and(thread.notEqualTo(0)), this::leave);
                awaitNextPhase(stage);
            });
            kernel.when(request.equalTo(SchedulerKernel.STEP), this::leave);
        });
    }

    private void runJob(Ints stage) {
        Ints ticket = stage.load(NEXT_JOB);
        stage.store(NEXT_JOB, ticket.plus(1));
        stage.store(RUNNING, stage.load(RUNNING).plus(1));
        Bools assembling = stage.load(ASSEMBLING).notEqualTo(0);
        // Assembly goes in order, since a round ends wherever an arena fills.
        Variable<Ints> job = kernel.variable(ticket);
        kernel.when(assembling.not(), () -> {
            Shares shares = new Shares(kernel, queue, stage.load(THREADS));
            kernel.when(ticket.equalTo(0), () -> shares.deal(stage.load(JOB_END)));
            job.set(shares.take(thread));
        });
        Ints phase = queue.load(Queue.PHASE);
        kernel.when(assembling.and(scratch.load(Scratch.ARENA_PHASE).notEqualTo(phase)), () -> {
            scratch.store(Scratch.ARENA_PHASE, phase);
            scratch.store(Scratch.ARENA_TOP, scratch.plus(Scratch.ARENA));
        });
        scratch.store(Scratch.STAGE, stage);
        noteProgress(scratch);
        unlock();
        // A host takes each look at the clock as a sign of life. One takes longer than an empty tile does.
        kernel.when(wasIdle.get().not(), () -> Stopwatch.lap(kernel, scratch));
        Ints progress = scratch.load(Scratch.PROGRESS);
        Bools isPass = stage.load(ASSEMBLY_JOBS).greaterThan(0);
        Variable<Ints> endsRound = kernel.variable(kernel.of(0));
        kernel.when(
                stage.load(FAULT).atomicLoad(0).equalTo(0),
                () -> endsRound.set(kernel.call(
                        assembling.select(stage.load(ASSEMBLY_KERNEL), stage.load(KERNEL)),
                        stage,
                        job.get(),
                        scratch)));
        wasIdle.set(isPass.and(scratch.load(Scratch.PROGRESS).equalTo(progress)));
        lock();
        kernel.when(scratch.load(Scratch.STAGE).notEqualTo(0), () -> endJob(scratch, endsRound.get()));
    }

    private void endJob(Ints worker, Ints endsRound) {
        Ints stage = worker.load(Scratch.STAGE);
        worker.store(Scratch.STAGE, 0);
        stage.store(RUNNING, stage.load(RUNNING).minus(1));

        kernel.when(endsRound.notEqualTo(0), () -> stage.store(JOB_END, stage.load(NEXT_JOB)));
        kernel.when(stage.load(RUNNING).equalTo(0).and(stage.load(NEXT_JOB).equalTo(stage.load(JOB_END))), () -> {
            kernel.when(
                    stage.load(ASSEMBLING).notEqualTo(0),
                    () -> {
                        stage.store(ROUND_END, stage.load(JOB_END));
                        open(stage, kernel.of(0), kernel.of(0), stage.load(JOBS));
                    },
                    () -> kernel.when(
                            stage.load(ROUND_END).lessThan(stage.load(ASSEMBLY_JOBS)),
                            () -> openRound(stage),
                            () -> complete(stage)));
            queue.atomicExchange(Queue.PHASE, queue.load(Queue.PHASE).plus(1));
        });
    }

    private void openRound(Ints stage) {
        Ints first = stage.load(ROUND_END);
        Bools assembles = stage.load(ASSEMBLY_JOBS).greaterThan(0);
        stage.store(ROUND_FIRST, first);
        open(stage, assembles.select(1, 0), first, assembles.select(stage.load(ASSEMBLY_JOBS), stage.load(JOBS)));
    }

    private static void open(Ints stage, Ints assembling, Ints firstJob, Ints endOfJobs) {
        stage.store(ASSEMBLING, assembling);
        stage.store(NEXT_JOB, firstJob);
        stage.store(JOB_END, endOfJobs);
    }

    /** Once its serial is published, the stage's memory may be reused. */
    private void complete(Ints stage) {
        Ints serial = stage.load(SERIAL);
        queue.store(Queue.HEAD, stage.load(NEXT));
        finishedLast.set(serial.equalTo(operand).select(1, 0));
        queue.atomicExchange(Queue.COMPLETED, serial);
    }

    /**
     * Spins while other threads end their jobs. A runaway job ends itself, so if no thread progresses in three times the
     * watchdog's time, the job's thread is dead: thread 0 then faults the stage and ends the job in its place.
     */
    private void awaitNextPhase(Ints stage) {
        Ints phase = queue.load(Queue.PHASE);
        Ints patience = stage.load(WATCHDOG_MILLIS).max(1000);
        unlock();
        Variable<Ints> spins = kernel.variable(kernel.of(0));
        Variable<Ints> waited = kernel.variable(kernel.of(0));
        Variable<Ints> seen = kernel.variable(kernel.of(0));
        kernel.loop(spin -> {
            spin.exitIf(queue.atomicLoad(Queue.PHASE).notEqualTo(phase));
            spins.set(spins.get().plus(1));
            kernel.seldom(spins.get().and(SPINS_BETWEEN_LOOKS - 1).equalTo(0), () -> {
                Variable<Ints> progress = kernel.variable(kernel.of(1));
                eachThread(worker -> progress.set(progress.get().plus(worker.atomicLoad(Scratch.PROGRESS))));
                Ints longer = waited.get().plus(Stopwatch.lap(kernel, scratch));
                waited.set(progress.get().equalTo(seen.get()).select(longer, kernel.of(0)));
                seen.set(progress.get());
                spin.exitIf(waited.get().dividedBy(kernel.of(3)).greaterThan(patience));
            });
        });
        lock();
        Bools stalled = queue.load(Queue.PHASE).equalTo(phase).and(thread.equalTo(0));
        kernel.when(
                stalled,
                () -> eachThread(worker ->
                        kernel.when(worker.load(Scratch.STAGE).notEqualTo(0), () -> {
                            stage.load(FAULT).atomicExchange(0, kernel.of(STALLED));
                            endJob(worker, kernel.of(0));
                        })));
    }

    private void eachThread(Consumer<Ints> body) {
        kernel.count(kernel.of(0), kernel.of(Queue.MAX_THREADS), 1, number -> {
            Ints worker = queue.plus(number.times(4)).load(Queue.SCRATCHES);
            kernel.when(worker.notEqualTo(0), () -> body.accept(worker));
        });
    }

    private void leave() {
        unlock();
        kernel.returns(finishedLast.get());
    }

    private void lock() {
        kernel.loop(loop -> {
            loop.exitIf(queue.atomicExchange(Queue.LOCK, kernel.of(1)).equalTo(0));
            kernel.loop(spin -> spin.exitIf(queue.atomicLoad(Queue.LOCK).equalTo(0)));
        });
    }

    private void unlock() {
        queue.atomicExchange(Queue.LOCK, kernel.of(0));
    }
}
