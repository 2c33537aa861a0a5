package dev.softgl.worker;

import dev.softgl.render.Device;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import java.util.function.IntSupplier;

/** A renderer on the calling thread. If the memory is shared, helper threads run its kernels too. */
public final class LocalPlacement implements Placement, Output {
    private final Renderer renderer;
    private final Output output;
    private final IntSupplier helpers;
    private int threads = 1;
    private int framesInFlight;

    /** {@code helpers} counts the threads that are up and that this context may use. */
    public LocalPlacement(Device device, Output output, IntSupplier helpers) {
        this.output = output;
        this.helpers = helpers;
        renderer = new Renderer(device, this);
        workersChanged();
    }

    @Override
    public Kind kind() {
        return threads > 1 ? Kind.SHARED : Kind.INLINE;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void submit(int address, int length) {
        renderer.submit(address, length);
    }

    @Override
    public void finish() {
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
        flush();
    }

    @Override
    public int framesInFlight() {
        return framesInFlight;
    }

    @Override
    public void workersChanged() {
        int available = 1 + helpers.getAsInt();
        if (available != threads) {
            renderer.finish();
            threads = available;
            renderer.setThreads(threads);
        }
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
    public void frame(int address, int width, int height) {
        framesInFlight--;
        output.frame(address, width, height);
    }

    @Override
    public void queryResult(int query, boolean anySamplesPassed) {
        output.queryResult(query, anySamplesPassed);
    }
}
