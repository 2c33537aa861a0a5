package dev.softgl.worker;

import dev.softgl.render.Device;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import java.util.function.IntSupplier;

/** A renderer on the calling thread. If the memory is shared, helper threads run its kernels too. */
public final class LocalPlacement implements Placement, Output {
    private final Device device;
    private final Renderer renderer;
    private final Output output;
    private final IntSupplier helpers;
    private final int cores;
    private int threads = 1;
    private int framesInFlight;
    /** Whether this thread worked too, in this frame or the last. */
    private boolean works = true;

    private boolean workedInThisFrame;

    /**
     * @param helpers counts the threads that are up and that this context may use
     * @param cores bounds the threads that work at once. This one counts only while it waits for read-backs.
     */
    public LocalPlacement(Device device, Output output, IntSupplier helpers, int cores) {
        this.device = device;
        this.output = output;
        this.helpers = helpers;
        this.cores = cores;
        renderer = new Renderer(device, this);
        workersChanged();
    }

    Renderer renderer() {
        return renderer;
    }

    @Override
    public Kind kind() {
        return threads() > 1 ? Kind.SHARED : Kind.INLINE;
    }

    @Override
    public int threads() {
        return device.threadsInUse(threads);
    }

    @Override
    public void submit(int address, int length) {
        renderer.submit(address, length);
    }

    @Override
    public void finish() {
        works = true;
        workedInThisFrame = true;
        chooseThreads();
        renderer.finish();
    }

    @Override
    public void flush() {
        if (threads > 1) {
            renderer.flush();
        } else {
            renderer.finish();
        }
    }

    @Override
    public void endFrame() {
        framesInFlight++;
        works = workedInThisFrame;
        workedInThisFrame = false;
        chooseThreads();
        flush();
    }

    @Override
    public void fence(Runnable reached) {
        renderer.afterwards(reached);
        flush();
    }

    @Override
    public int framesInFlight() {
        return framesInFlight;
    }

    @Override
    public void workersChanged() {
        if (1 + helpers.getAsInt() < threads) {
            renderer.finish();
        }
        chooseThreads();
    }

    private void chooseThreads() {
        threads = 1 + Math.min(helpers.getAsInt(), works ? cores - 1 : cores);
        renderer.setThreads(threads);
    }

    @Override
    public void poll() {
        renderer.isIdle();
    }

    @Override
    public void dispose() {
        renderer.dispose();
    }

    @Override
    public void frame(Frame frame, TileSet changed) {
        framesInFlight--;
        output.frame(frame, changed);
    }

    @Override
    public void queryResult(int query, int result) {
        output.queryResult(query, result);
    }
}
