package dev.softgl.worker.wasm;

import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.wasm.WasmHost;
import org.teavm.interop.Import;

/** The host's own WebAssembly engine. */
final class KernelTable implements WasmHost {
    private final boolean shared;
    private final boolean relaxedSimd = knowsRelaxedSimd();

    KernelTable(boolean shared) {
        this.shared = shared;
    }

    @Override
    public boolean isMemoryShared() {
        return shared;
    }

    @Override
    public boolean hasRelaxedSimd() {
        return relaxedSimd;
    }

    @Override
    public void install(int slot, int address, int length) {
        if (!installKernel(slot, address, length)) {
            throw new KernelFault("the browser refused to compile a kernel");
        }
    }

    @Override
    public void uninstall(int slot) {
        uninstallKernel(slot);
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        double result = callKernel(slot, a, b, c, d);
        if (Double.isNaN(result)) {
            throw new KernelFault("a kernel trapped");
        }
        return (int) result;
    }

    @Override
    public void wake(int slot, int queue, int serial, int threads) {
        wakeHelpers(slot, queue, serial, threads);
    }

    @Import(module = "kernels", name = "hasRelaxedSimd")
    private static native boolean knowsRelaxedSimd();

    @Import(module = "kernels", name = "install")
    private static native boolean installKernel(int slot, int address, int length);

    @Import(module = "kernels", name = "uninstall")
    private static native void uninstallKernel(int slot);

    /** NaN stands for a trap. */
    @Import(module = "kernels", name = "call")
    private static native double callKernel(int slot, int a, int b, int c, int d);

    @Import(module = "kernels", name = "wake")
    private static native void wakeHelpers(int slot, int queue, int serial, int threads);
}
