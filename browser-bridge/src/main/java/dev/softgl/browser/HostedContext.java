package dev.softgl.browser;

import dev.softgl.command.Channel;
import dev.softgl.command.Rect;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.render.Frame;
import dev.softgl.render.TileSet;
import dev.softgl.webgl.BackgroundCompiler;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.Monitor;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.worker.Placement;
import dev.softgl.worker.WorkerPlacement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Joins a context's front, its placement and its canvas. */
final class HostedContext implements ContextHost, WorkerPlacement.Owner {
    final int handle = Handles.add(this);
    /** JavaScript knows them by their index. */
    final List<WebGLExtension> extensions = new ArrayList<>();

    boolean mobilePrecision;
    /** Null without checks. */
    Monitor monitor;

    Context context;
    WebGLRenderingContext gl;
    /** Null in WebGL 1. */
    WebGL2RenderingContext gl2;
    /** Null while the context is lost. */
    Placement placement;
    /** Null unless a worker may compile. */
    BackgroundCompiler compiler;

    private final Function<HostedContext, Placement> placements;
    private final List<Runnable> tasks = new ArrayList<>();
    /** Counts closed placements, whose tasks must not run. */
    private int generation;

    /** Null unless one is set. */
    private Runnable alarm;

    private int alarmsSet;

    HostedContext(Function<HostedContext, Placement> placements) {
        this.placements = placements;
    }

    void attach(Context created) {
        context = created;
        gl = created.gl();
        gl2 = created.version() == 2 ? (WebGL2RenderingContext) gl : null;
    }

    /** Hands the drawing buffer to the renderer, however many frames are in flight. */
    void present(boolean composited) {
        if (placement != null && context.needsPresenting()) {
            context.present(composited);
            guarded(() -> placement.endFrame());
        }
    }

    int framesInFlight() {
        return placement == null ? 0 : placement.framesInFlight();
    }

    void runTask() {
        if (!tasks.isEmpty()) {
            tasks.remove(0).run();
        }
    }

    void ring(int number) {
        if (number == alarmsSet && alarm != null) {
            guarded(alarm);
        }
    }

    void fail(RuntimeException cause) {
        boolean expected = cause instanceof KernelFault || cause instanceof OutOfMemoryException;
        context.lose(expected ? cause.getMessage() : "internal error: " + cause);
    }

    @Override
    public void guarded(Runnable action) {
        try {
            if (placement != null) {
                action.run();
            }
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    @Override
    public void later(Runnable action) {
        int asked = generation;
        queueTask(() -> {
            if (asked == generation) {
                guarded(action);
            }
        });
    }

    @Override
    public void setAlarm(int millis, Runnable action) {
        alarm = action;
        Page.setAlarm(handle, ++alarmsSet, millis);
    }

    @Override
    public Channel openChannel() {
        placement = placements.apply(this);
        return placement;
    }

    @Override
    public void closeChannel() {
        Placement closed = placement;
        placement = null;
        generation++;
        alarm = null;
        closed.dispose();
        Page.rendererClosed(handle);
    }

    @Override
    public void flush() {
        placement.flush();
    }

    @Override
    public void fence(Runnable reached) {
        placement.fence(reached);
    }

    @Override
    public boolean hasMobilePrecision() {
        return mobilePrecision;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public BackgroundCompiler backgroundCompiler() {
        return compiler;
    }

    @Override
    public void warn(String message) {
        Results.string(message);
        Page.warn();
    }

    @Override
    public void queueTask(Runnable action) {
        tasks.add(action);
        Page.queueTask(handle);
    }

    @Override
    public boolean dispatchContextLost(String statusMessage) {
        Results.string(statusMessage);
        return Page.dispatchLost(handle);
    }

    @Override
    public void dispatchContextRestored() {
        Page.dispatchRestored(handle);
    }

    @Override
    public void drawingBufferChanged() {
        Page.requestPresentation(handle);
    }

    @Override
    public void resizeCanvas(int width, int height) {
        Page.resizeCanvas(handle, width, height);
    }

    @Override
    public void setPinned(WebGLObject object, boolean pinned) {
        Page.setPinned(handle, object.handle, pinned);
    }

    @Override
    public Rect frameArea() {
        return new Rect(0, 0, gl.drawingBufferWidth(), gl.drawingBufferHeight());
    }

    @Override
    public void frame(Frame frame, TileSet changed) {
        Frames.show(handle, frame, changed);
    }

    @Override
    public void queryResult(int query, int result) {
        context.queryResult(query, result);
    }
}
