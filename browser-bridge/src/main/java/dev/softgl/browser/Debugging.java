package dev.softgl.browser;

import dev.softgl.debug.Debugger;
import dev.softgl.debug.PlainData;
import dev.softgl.worker.CheckedPlacement;
import dev.softgl.worker.wasm.Machine;
import java.util.List;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** The exports for contexts with checks, and what their debuggers ask of JavaScript. TeaVM starts from this class
 * for the module with checks; the other module reaches none of the debugger. */
public final class Debugging implements Debugger.Host {
    private final int context;
    private final HostedContext hosted;

    private Debugging(HostedContext hosted) {
        this.hosted = hosted;
        context = hosted.handle;
    }

    /** Like {@link Contexts#reserve}. */
    @Export(name = "reserveCheckedContext")
    static int reserve() {
        HostedContext hosted =
                new HostedContext(owner -> new CheckedPlacement(Machine.device(), owner, debuggerOf(owner)));
        hosted.monitor = new Debugger(Machine.heap(), new Debugging(hosted));
        return hosted.handle;
    }

    private static Debugger debuggerOf(HostedContext hosted) {
        return (Debugger) hosted.monitor;
    }

    @Export(name = "findings")
    static void findings(int handle) {
        HostedContext hosted = Contexts.get(handle);
        hosted.context.flush();
        Results.any(hosted, PlainData.of(debuggerOf(hosted).findings()));
    }

    /** Leaves the history as a result; the size of the drawing buffer if the pixel is outside it; null if it is lost. */
    @Export(name = "explain")
    static void explain(int handle, int x, int y, int trace, boolean offscreen) {
        HostedContext hosted = Contexts.get(handle);
        hosted.context.flush();
        Object[] result = {null};
        hosted.guarded(() -> {
            int width = hosted.gl.drawingBufferWidth();
            int height = hosted.gl.drawingBufferHeight();
            boolean inside = x >= 0 && y >= 0 && x < width && y < height;
            result[0] =
                    inside ? PlainData.of(debuggerOf(hosted).explain(x, y, trace, offscreen)) : List.of(width, height);
        });
        Results.any(hosted, result[0]);
    }

    @Override
    public void warn(String message) {
        hosted.warn(message);
    }

    @Override
    public boolean presents() {
        return hasDisplay(context);
    }

    @Override
    public void noteCaller(int number) {
        keepStack(context, number);
    }

    @Override
    public void forgetCallersBefore(int number) {
        forgetStacks(context, number);
    }

    @Override
    public List<String> stackOf(int number) {
        return Arguments.list(0, passStack(context, number), '\n');
    }

    @Import(module = "debugging", name = "hasDisplay")
    private static native boolean hasDisplay(int context);

    @Import(module = "debugging", name = "keepStack")
    private static native void keepStack(int context, int number);

    @Import(module = "debugging", name = "forgetStacks")
    private static native void forgetStacks(int context, int before);

    /** Passes the frames as argument 0, each with a line feed after it, and returns the length. */
    @Import(module = "debugging", name = "passStack")
    private static native int passStack(int context, int number);
}
