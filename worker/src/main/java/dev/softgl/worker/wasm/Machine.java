package dev.softgl.worker.wasm;

import dev.softgl.kernel.wasm.WasmEngine;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.worker.team.Port;
import dev.softgl.worker.team.RenderServer;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** What a WebAssembly instance has one of, on the page's thread or in a worker that renders. */
public final class Machine {
    private static Heap heap;
    private static Device device;
    private static Port port;
    private static RenderServer server;
    private static boolean helpsOnDemand;

    private Machine() {}

    public static Heap heap() {
        return heap;
    }

    public static Device device() {
        return device;
    }

    public static Port port() {
        return port;
    }

    /** Whether calls wait for their work, as where there is no screen. */
    public static boolean helpsOnDemand() {
        return helpsOnDemand;
    }

    /** Called first. TeaVM keeps its own data below {@code heapStart}. */
    @Export(name = "startMachine")
    public static void start(int heapStart, boolean shared) {
        initializeClasses();
        heap = new Heap(new LinearMemory(), heapStart);
        device = new Device(heap, new WasmEngine(heap, new KernelTable(shared)));
        device.setClock(Machine::now);
        port = new MessagePort();
    }

    @Export(name = "setWatchdog")
    public static void setWatchdog(int millis) {
        device.setWatchdogMillis(millis);
    }

    @Export(name = "helpOnDemand")
    public static void helpOnDemand() {
        helpsOnDemand = true;
        device.helpOnDemand(Machine::now);
    }

    /** Makes this thread the worker of that number. */
    @Export(name = "startServing")
    public static void startServing(int worker) {
        server = new RenderServer(heap, device, port, worker, Machine::now);
    }

    @Export(name = "serve")
    public static void serve(int session) {
        server.receive(session);
    }

    @Export(name = "closeSession")
    public static void closeSession(int session) {
        server.close(session);
    }

    /** The build supplies it: see {@code EagerClasses}. No enum has its constants before. */
    private static native void initializeClasses();

    @Import(module = "env", name = "now")
    private static native double now();
}
