package dev.softgl.render;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandReader;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.pipeline.layout.Queue;

/**
 * Carries out one context's commands. Any method but {@link #dispose} may throw {@link dev.softgl.kernel.KernelFault} or
 * {@link dev.softgl.memory.OutOfMemoryException}, after which the renderer can only be disposed of.
 */
public final class Renderer implements Channel {
    private final Device device;
    private final Timeline timeline;
    private final Executor executor;
    /** Null unless this is a fork. */
    private final Renderer parent;

    private boolean disposed;

    public Renderer(Device device, Output output) {
        this(device, output, null);
    }

    private Renderer(Device device, Output output, Renderer parent) {
        this.device = device;
        this.parent = parent;
        timeline = parent == null ? new Timeline(device) : parent.timeline;
        executor = new Executor(device, timeline, output, parent == null ? null : parent.executor);
    }

    /**
     * A renderer that goes on from this one, which must not be used until the fork is disposed of. The fork's state,
     * uniforms, and the objects that it makes or deletes are its own. What it writes to a buffer or surface that
     * both have, stays.
     */
    public Renderer fork(Output output) {
        finish();
        return new Renderer(device, output, this);
    }

    /** The threads that work may be spread over, this one included. With 1, work is done as soon as it starts. */
    public void setThreads(int threads) {
        timeline.setThreads(Math.max(1, Math.min(threads, Queue.MAX_THREADS)));
    }

    /**
     * Confines later draws, clears, blits and frames to some tiles, which get the bytes that they would get anyway; a
     * scaled blit alone may round differently. With no tiles, the commands' objects, state and uploads are taken, but
     * nothing is rendered, copied, read or reported.
     */
    public void confine(TileSet window) {
        executor.confine(window);
    }

    @Override
    public void submit(int address, int length) {
        timeline.checkFault();
        CommandReader.read(device.heap.memory(), address, length, executor);
    }

    /** Starts the work that has gathered, without waiting for helper threads. */
    public void flush() {
        timeline.checkFault();
        timeline.flush();
    }

    @Override
    public void finish() {
        timeline.finish();
    }

    /** Runs an action once the commands so far have had their effect, which takes a flush. */
    public void afterwards(Runnable action) {
        timeline.afterwards(0, action);
    }

    /** Whether all commands have had their effect, and all frames and query results are delivered. */
    public boolean isIdle() {
        return timeline.isIdle();
    }

    /** Writes the commands that give a new renderer this one's objects and state, but none of their contents. */
    public void writeObjects(CommandWriter out) {
        snapshots().writeObjects(out);
    }

    /** Writes the commands that give another renderer these tiles of an image. */
    public void writeTiles(Image image, TileSet tiles, CommandWriter out) {
        snapshots().writeTiles(image, tiles, out);
    }

    /**
     * Of some tiles of an image, returns those that a receiver lacks, which must then be sent. It is known by its identity, and
     * must write none of them unless this renderer does the same.
     */
    public TileSet claimUnsent(Image image, TileSet tiles, Object receiver) {
        return device.kernels.isOptimizing() ? snapshots().claimUnsent(image, tiles, receiver) : tiles;
    }

    /** Writes the command that gives another renderer these bytes of a buffer. */
    public void writeBytes(int buffer, int offset, int length, CommandWriter out) {
        snapshots().writeBytes(buffer, offset, length, out);
    }

    Snapshots snapshots() {
        finish();
        return executor.snapshots();
    }

    public Inspection inspection() {
        return new Inspection(device, timeline, executor);
    }

    /** Frees all memory. Pending work is dropped, unless this is a fork. */
    public void dispose() {
        if (disposed) {
            return;
        }
        disposed = true;
        if (parent == null) {
            timeline.cancel();
        } else {
            parent.executor.resume();
        }
        executor.dispose();
    }
}
