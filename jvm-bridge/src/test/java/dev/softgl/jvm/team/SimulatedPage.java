package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Channel;
import dev.softgl.command.Rect;
import dev.softgl.jvm.host.View;
import dev.softgl.render.Frame;
import dev.softgl.render.TileSet;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextGroup;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.worker.DeferredPlacement;
import dev.softgl.worker.LocalPlacement;
import dev.softgl.worker.Placement;
import dev.softgl.worker.Shifts;
import dev.softgl.worker.TeamSize;
import dev.softgl.worker.WorkerPlacement;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.Function;

/** A WebGL 2 context with a placement, and an event loop that the test turns. */
final class SimulatedPage implements ContextHost, WorkerPlacement.Owner {
    final Context context;
    final WebGL2RenderingContext gl;
    final List<ByteBuffer> frames = new ArrayList<>();
    final List<TileSet> changes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    /** The milliseconds of each that has been set. They ring with the next tasks. */
    final List<Integer> alarms = new ArrayList<>();

    Placement placement;

    private final PageThread thread;
    private final Function<SimulatedPage, Placement> placements;
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private Runnable alarm;
    private Rect lastArea;

    SimulatedPage(PageThread thread, int width, int height, int flags, Function<SimulatedPage, Placement> placements) {
        this.thread = thread;
        this.placements = placements;
        ContextAttributes attributes = new ContextAttributes(
                true, true, true, (flags & 1) != 0, false, (flags & 2) != 0, "default", false, false);
        context = new ContextGroup(thread.heap).create(2, attributes, width, height, this);
        gl = (WebGL2RenderingContext) context.gl();
    }

    /** Bit 0 of the flags asks for antialiasing, and bit 1 for the drawing buffer to be preserved. */
    static SimulatedPage inline(PageThread thread, int width, int height, int flags) {
        return new SimulatedPage(
                thread, width, height, flags, tab -> new LocalPlacement(thread.device, tab, () -> 0, 1));
    }

    /** Inline too, but behind a journal. */
    static SimulatedPage deferred(PageThread thread, int width, int height, int flags) {
        return new SimulatedPage(
                thread,
                width,
                height,
                flags,
                tab -> DeferredPlacement.inline(thread.heap, new LocalPlacement(thread.device, tab, () -> 0, 1)));
    }

    static SimulatedPage onWorkers(
            PageThread thread, Network network, TeamSize size, int width, int height, int flags) {
        return onWorkers(thread, network, size, new Shifts(), width, height, flags);
    }

    static SimulatedPage onWorkers(
            PageThread thread, Network network, TeamSize size, Shifts shifts, int width, int height, int flags) {
        return new SimulatedPage(
                thread,
                width,
                height,
                flags,
                tab -> new WorkerPlacement(thread.heap, thread.device, network.client, size, shifts, tab));
    }

    void present() {
        context.present(true);
        placement.endFrame();
    }

    boolean runTask() {
        Runnable task = tasks.poll();
        if (task != null) {
            task.run();
        }
        return task != null;
    }

    void runTasks() {
        while (!tasks.isEmpty()) {
            runTask();
        }
    }

    /** Runs tasks and delivers messages until there are none. */
    void settle(Network network) {
        Random random = new Random(0);
        do {
            runTasks();
        } while (network.deliverOne(random));
    }

    View bytes(ByteBuffer bytes) {
        return new View(thread.machine, ArrayBufferView.Kind.UINT8, bytes);
    }

    View floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes(bytes);
    }

    ByteBuffer readPixels(int x, int y, int width, int height) {
        ByteBuffer pixels = ByteBuffer.allocate(4 * width * height);
        gl.readPixels(x, y, width, height, RGBA, UNSIGNED_BYTE, bytes(pixels));
        return pixels;
    }

    ByteBuffer readBuffer(int target, int offset, int length) {
        ByteBuffer contents = ByteBuffer.allocate(length);
        gl.getBufferSubData(target, offset, bytes(contents), 0, 0);
        return contents;
    }

    @Override
    public Channel openChannel() {
        placement = placements.apply(this);
        return placement;
    }

    @Override
    public void closeChannel() {
        placement.dispose();
        tasks.clear();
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
    public Rect frameArea() {
        return new Rect(0, 0, gl.drawingBufferWidth(), gl.drawingBufferHeight());
    }

    /** Like a canvas, it takes only the tiles that have changed. That must give the whole frame. */
    @Override
    public void frame(Frame frame, TileSet changed) {
        ByteBuffer pixels = ByteBuffer.allocate(4 * frame.width() * frame.height());
        thread.memory.read(frame.address(), pixels.duplicate());
        for (Rect run : TileSet.ALL.minus(changed).runs(frame.area())) {
            assertEquals(lastArea, frame.area());
            for (int y = frame.topOf(run); y < frame.topOf(run) + run.height(); y++) {
                int start = 4 * (y * frame.width() + run.x());
                assertEquals(
                        frames.get(frames.size() - 1).slice(start, 4 * run.width()),
                        pixels.slice(start, 4 * run.width()),
                        "tiles that are said to be unchanged");
            }
        }
        lastArea = frame.area();
        changes.add(changed);
        frames.add(pixels);
    }

    @Override
    public void queryResult(int query, int result) {
        context.queryResult(query, result);
    }

    @Override
    public void later(Runnable action) {
        tasks.add(action);
    }

    @Override
    public void setAlarm(int millis, Runnable action) {
        alarms.add(millis);
        tasks.remove(alarm);
        alarm = action;
        tasks.add(action);
    }

    @Override
    public void queueTask(Runnable action) {
        tasks.add(action);
    }

    @Override
    public void guarded(Runnable action) {
        action.run();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean dispatchContextLost(String statusMessage) {
        return false;
    }

    @Override
    public void dispatchContextRestored() {}

    @Override
    public void drawingBufferChanged() {}

    @Override
    public void resizeCanvas(int width, int height) {}

    @Override
    public void setPinned(WebGLObject object, boolean pinned) {}
}
