package dev.softgl.kernel.wasm;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Schedule;
import dev.softgl.memory.Heap;
import java.util.HashMap;
import java.util.Map;

/** Compiles each kernel to a WebAssembly module with 128-bit SIMD, and has a host run it. */
public final class WasmEngine implements Engine {
    private final Heap heap;
    private final WasmHost host;
    private final Map<Integer, Integer> pools = new HashMap<>();

    public WasmEngine(Heap heap, WasmHost host) {
        this.heap = heap;
        this.host = host;
    }

    @Override
    public int groups() {
        return 4;
    }

    @Override
    public void install(int slot, Schedule kernel) {
        FunctionBody function = new FunctionBody(kernel, host.hasLaneSelect());
        int pool = copyToHeap(function.pool().contents());
        pools.put(slot, pool);
        Bytes body = function.emit(pool);
        Bytes module = ModuleWriter.write(
                kernel.name(), body, function.seldomBranches(), function.callsKernels(), host.isMemoryShared());
        int address = copyToHeap(module);
        try {
            host.install(slot, address, module.length());
        } finally {
            heap.free(address);
        }
    }

    @Override
    public void uninstall(int slot) {
        host.uninstall(slot);
        heap.free(pools.remove(slot));
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        return host.call(slot, a, b, c, d);
    }

    @Override
    public void wake(int slot, int queue, int serial, int threads) {
        host.wake(slot, queue, serial, threads);
    }

    private int copyToHeap(Bytes bytes) {
        int address = heap.allocate(bytes.length());
        for (int i = 0; i < bytes.length(); i++) {
            heap.memory().putByte(address + i, bytes.get(i));
        }
        return address;
    }
}
