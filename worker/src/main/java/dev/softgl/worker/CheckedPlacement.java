package dev.softgl.worker;

import dev.softgl.debug.Debugger;
import dev.softgl.glsl.text.Kind;
import dev.softgl.render.Device;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;

/** The placement of a context with checks: on the calling thread, behind its debugger, with no work left out. */
public final class CheckedPlacement implements Placement {
    private final Debugger debugger;

    public CheckedPlacement(Device device, Output output, Debugger debugger) {
        this.debugger = debugger;
        debugger.open(new Renderer(device, output));
    }

    @Override
    public Kind kind() {
        return Kind.INLINE;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void submit(int address, int length) {
        debugger.submit(address, length);
    }

    @Override
    public void finish() {
        debugger.finish();
    }

    @Override
    public void flush() {
        finish();
    }

    @Override
    public void endFrame() {
        finish();
    }

    @Override
    public void fence(Runnable reached) {
        finish();
        reached.run();
    }

    @Override
    public int framesInFlight() {
        return 0;
    }

    @Override
    public void dispose() {
        debugger.close();
    }
}
