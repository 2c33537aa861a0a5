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
    private final PoolSpace space;
    private final Map<Integer, PoolSpace.Pool> pools = new HashMap<>();

    public WasmEngine(Heap heap, WasmHost host) {
        this.heap = heap;
        this.host = host;
        space = new PoolSpace(heap);
    }

    @Override
    public int groups() {
        return 4;
    }

    @Override
    public void install(int slot, Schedule kernel) {
        FunctionBody function = new FunctionBody(kernel, host.hasRelaxedSimd());
        Bytes constants = function.pool().contents();
        PoolSpace.Pool pool = space.take(constants.length(), 31 * constants.hash() + kernel.steps());
        constants.copyTo(heap.memory(), pool.address());
        pools.put(slot, pool);
        Bytes body = function.emit(pool.address());
        Bytes module = ModuleWriter.write(
                kernel.name(), body, function.seldomBranches(), function.callsKernels(), host.isMemoryShared());
        int address = heap.allocate(module.length());
        module.copyTo(heap.memory(), address);
        try {
            host.install(slot, address, module.length());
        } finally {
            heap.free(address);
        }
    }

    @Override
    public void uninstall(int slot) {
        host.uninstall(slot);
        space.free(pools.remove(slot));
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        return host.call(slot, a, b, c, d);
    }

    @Override
    public void wake(int slot, int queue, int serial, int threads) {
        host.wake(slot, queue, serial, threads);
    }
}
