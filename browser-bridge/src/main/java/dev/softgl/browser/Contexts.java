package dev.softgl.browser;

import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextGroup;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.worker.DeferredPlacement;
import dev.softgl.worker.LocalPlacement;
import dev.softgl.worker.Placement;
import dev.softgl.worker.Shifts;
import dev.softgl.worker.TeamSize;
import dev.softgl.worker.WorkerPlacement;
import dev.softgl.worker.team.Port;
import dev.softgl.worker.team.RenderClient;
import dev.softgl.worker.wasm.Machine;
import java.util.ArrayList;
import java.util.List;
import org.teavm.interop.Export;

/** The contexts of a page, and the exports by which JavaScript controls them. TeaVM starts from this class
 * for the module that visitors get. */
public final class Contexts {
    private static final List<HostedContext> ALL = new ArrayList<>();

    private static ContextGroup group;
    private static RenderClient client;
    private static boolean shared;
    private static int helpersUp;
    private static boolean helpersMayStart = true;

    private Contexts() {}

    /** Returns the address of the argument windows. */
    @Export(name = "startContexts")
    static int start(boolean memoryIsShared) {
        Calls.link();
        Builds.link();
        Frames.link();
        Pictures.link();
        shared = memoryIsShared;
        group = new ContextGroup(Machine.heap());
        client = new RenderClient(Machine.heap(), Machine.port());
        return Arguments.allocateWindows(Machine.heap());
    }

    static HostedContext get(int handle) {
        return (HostedContext) Handles.get(handle);
    }

    @Export(name = "setBudget")
    static void setBudget(double bytes) {
        group.setBudget((long) bytes);
        client.setBudget((long) bytes);
    }

    @Export(name = "allowAnyNumberOfContexts")
    static void allowAnyNumber() {
        group.allowAnyNumber();
    }

    /**
     * Returns the handle for a new context, which may use so many workers on so many cores. More cores than there can
     * be workers mean that the number of workers was chosen, and is to be used as it is.
     */
    @Export(name = "reserveContext")
    static int reserve(int workers, int cores) {
        return new HostedContext(owner -> place(owner, workers, cores)).handle;
    }

    /**
     * Makes the context of a reserved handle, or releases the handle and returns false.
     *
     * @param flags a bit for each boolean of {@link ContextAttributes}, in order
     * @param powerLength the length of powerPreference, which is argument 0
     */
    @Export(name = "createContext")
    static boolean create(int handle, int version, int flags, int powerLength, int width, int height) {
        ContextAttributes attributes = new ContextAttributes(
                (flags & 1) != 0,
                (flags & 2) != 0,
                (flags & 4) != 0,
                (flags & 8) != 0,
                (flags & 16) != 0,
                (flags & 32) != 0,
                Arguments.string(0, powerLength),
                (flags & 64) != 0,
                (flags & 128) != 0);
        HostedContext hosted = get(handle);
        Context context = group.create(version, attributes, width, height, hosted);
        if (context == null) {
            Handles.release(handle);
            return false;
        }
        hosted.attach(context);
        ALL.add(hosted);
        return true;
    }

    /** For a handle that is reserved, before its context is made. */
    @Export(name = "useMobilePrecision")
    static void useMobilePrecision(int handle) {
        get(handle).mobilePrecision = true;
    }

    private static Placement place(HostedContext owner, int workers, int cores) {
        if (workers > 0 && !shared) {
            TeamSize size = cores > Port.PAGE ? TeamSize.exactly(workers) : TeamSize.upTo(workers);
            return new WorkerPlacement(Machine.heap(), Machine.device(), client, size, new Shifts(), owner);
        }
        LocalPlacement local = new LocalPlacement(Machine.device(), owner, () -> Math.min(workers, helpersUp), cores);
        return workers == 0 || Machine.helpsOnDemand()
                ? DeferredPlacement.inline(Machine.heap(), local)
                : DeferredPlacement.shared(Machine.heap(), local, () -> helpersUp == 0 && helpersMayStart);
    }

    /** The wrapper of a context, an object or a uniform location is gone. */
    @Export(name = "release")
    static void release(int handle) {
        Object object = Handles.get(handle);
        if (object instanceof HostedContext hosted) {
            ALL.remove(hosted);
            hosted.context.dispose();
        } else if (object instanceof WebGLObject collected) {
            collected.handle = 0;
            ((Context) collected.wrapper).collected(collected);
        }
        Handles.release(handle);
    }

    @Export(name = "compileInBackground")
    static void compileInBackground(int handle) {
        get(handle).compiler = Builds::start;
    }

    @Export(name = "offerTimers")
    static void offerTimers(int handle) {
        get(handle).context.offerTimers();
    }

    /** Frees what a context holds, though its wrapper lives. */
    @Export(name = "dispose")
    static void dispose(int handle) {
        get(handle).context.dispose();
    }

    /** The names are argument 0, each with a space after it. */
    @Export(name = "setWithoutExtensions")
    static void setWithoutExtensions(int handle, int length) {
        get(handle).context.setWithoutExtensions(Arguments.list(0, length, ' '));
    }

    @Export(name = "resize")
    static void resize(int handle, int width, int height) {
        get(handle).context.resize(width, height);
    }

    @Export(name = "present")
    static void present(int handle, boolean composited) {
        get(handle).present(composited);
    }

    @Export(name = "clearDrawingBuffer")
    static void clearDrawingBuffer(int handle) {
        get(handle).context.clearDrawingBuffer();
    }

    @Export(name = "framesInFlight")
    static int framesInFlight(int handle) {
        return get(handle).framesInFlight();
    }

    @Export(name = "wantsNextFrame")
    static boolean wantsNextFrame(int handle) {
        Placement placement = get(handle).placement;
        return placement != null && placement.wantsNextFrame();
    }

    /** Does on this thread whatever the helper threads have not done. */
    @Export(name = "finish")
    static void finish(int handle) {
        HostedContext hosted = get(handle);
        hosted.guarded(() -> hosted.placement.drain());
    }

    /** The ordinal of the placement's kind. */
    @Export(name = "placement")
    static int placement(int handle) {
        Placement placement = get(handle).placement;
        return (placement == null ? Placement.Kind.INLINE : placement.kind()).ordinal();
    }

    @Export(name = "threads")
    static int threads(int handle) {
        Placement placement = get(handle).placement;
        return placement == null ? 1 : placement.threads();
    }

    @Export(name = "runTask")
    static void runTask(int handle) {
        get(handle).runTask();
    }

    @Export(name = "ring")
    static void ring(int handle, int number) {
        get(handle).ring(number);
    }

    /** The reason is argument 0. */
    @Export(name = "lose")
    static void lose(int handle, int reasonLength) {
        get(handle).context.lose(Arguments.string(0, reasonLength));
    }

    /** So many threads that share the memory are up. */
    @Export(name = "setHelpers")
    static void setHelpers(int count, boolean moreMayStart) {
        helpersUp = count;
        helpersMayStart = moreMayStart;
        for (HostedContext hosted : ALL) {
            hosted.guarded(() -> hosted.placement.workersChanged());
        }
    }

    @Export(name = "receive")
    static void receive(int session, int worker) {
        client.receive(session, worker);
    }

    @Export(name = "loseWorker")
    static void loseWorker(int worker, boolean othersMayStart) {
        client.lose(worker, othersMayStart);
    }

    /** Whether a worker that renders owes an answer. */
    @Export(name = "isWaiting")
    static boolean isWaiting() {
        return client.isWaiting();
    }

    /** A helper thread has finished something. */
    @Export(name = "poll")
    static void poll() {
        for (HostedContext hosted : ALL) {
            hosted.guarded(() -> hosted.placement.poll());
        }
    }

    /** Leaves the drawing buffer's colour space as a result. */
    @Export(name = "colorSpace")
    static void colorSpace(int handle) {
        Results.string(get(handle).gl.drawingBufferColorSpace());
    }
}
