package dev.softgl.worker.wasm;

import dev.softgl.kernel.wasm.WasmEngine;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.worker.Port;
import dev.softgl.worker.RenderServer;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** What a WebAssembly instance has one of, on the page's thread or in the render worker. */
public final class Machine {
    private static Heap heap;
    private static Device device;
    private static Port port;
    private static RenderServer server;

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

    /** Called first. TeaVM keeps its own data below {@code heapStart}. */
    @Export(name = "startMachine")
    public static void start(int heapStart, boolean shared) {
        heap = new Heap(new LinearMemory(), heapStart);
        device = new Device(heap, new WasmEngine(heap, new KernelTable(shared)));
        port = new MessagePort();
    }

    @Export(name = "setWatchdog")
    public static void setWatchdog(int millis) {
        device.setWatchdogMillis(millis);
    }

    @Export(name = "helpOnDemand")
    public static void helpOnDemand() {
        device.helpOnDemand(Machine::now);
    }

    @Export(name = "serve")
    public static void serve(int session) {
        if (server == null) {
            server = new RenderServer(heap, device, port, Machine::now);
        }
        server.receive(session);
    }

    @Export(name = "closeSession")
    public static void closeSession(int session) {
        server.close(session);
    }

    @Import(module = "env", name = "now")
    private static native double now();
}
