package dev.softgl.render;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandReader;
import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Queue;

/**
 * Carries out one context's commands. Any method but {@link #dispose} may throw {@link dev.softgl.kernel.KernelFault} or
 * {@link dev.softgl.memory.OutOfMemoryException}, after which the renderer can only be disposed of.
 */
public final class Renderer implements Channel {
    private final Memory memory;
    private final Timeline timeline;
    private final Executor executor;
    private boolean disposed;

    public Renderer(Device device, Output output) {
        memory = device.heap.memory();
        timeline = new Timeline(device);
        executor = new Executor(device, timeline, output);
    }

    /** The threads that work may be spread over, this one included. With 1, work is done as soon as it starts. */
    public void setThreads(int threads) {
        timeline.setThreads(Math.max(1, Math.min(threads, Queue.MAX_THREADS)));
    }

    @Override
    public void submit(int address, int length) {
        execute(address, length, false);
    }

    /** Takes the commands' objects, state and uploads, but renders and reads nothing. A checkpoint supplies the rest. */
    public void skip(int address, int length) {
        execute(address, length, true);
    }

    /** Starts the work that has gathered, without waiting for helper threads. */
    public void flush() {
        timeline.checkFault();
        timeline.closePass();
    }

    @Override
    public void finish() {
        timeline.finish();
    }

    /** Whether all commands have had their effect, and all frames and query results are delivered. */
    public boolean isIdle() {
        return timeline.isIdle();
    }

    /** Writes the commands that restore what has been rendered since the last checkpoint or snapshot. */
    public void checkpoint(CommandWriter out) {
        finish();
        executor.checkpoints().writeRendered(out);
    }

    /** Writes the commands that make a new renderer the same as this one. */
    public void snapshot(CommandWriter out) {
        finish();
        executor.checkpoints().writeEverything(out);
    }

    /** Drops pending work and frees all memory. */
    public void dispose() {
        if (!disposed) {
            disposed = true;
            timeline.cancel();
            executor.dispose();
        }
    }

    private void execute(int address, int length, boolean skipping) {
        timeline.checkFault();
        executor.setSkipping(skipping);
        CommandReader.read(memory, address, length, executor);
    }
}
