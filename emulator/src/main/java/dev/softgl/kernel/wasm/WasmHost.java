package dev.softgl.kernel.wasm;

/**
 * A WebAssembly engine that holds kernels in the slots of one function table, on each of its threads.
 *
 * <p>A kernel's module exports {@code run}, from four i32 to one. It imports {@code env.memory}, which is the heap's
 * memory (with a maximum of 32768 pages); {@code env.table}, the table, if it calls kernels; and {@code env.now}, which
 * returns a monotonic time in milliseconds as an f64. Its name section tells profilers what it is.
 */
public interface WasmHost {
    /** Whether the memory is shared, which a module's import must declare. */
    boolean isMemoryShared();

    /** Whether it knows the relaxed lane select, swizzle and truncation, which x86 does in one instruction each. */
    boolean hasRelaxedSimd();

    /** Instantiates the module whose bytes are in memory for the call, and puts it in a slot, growing the table. */
    void install(int slot, int address, int length);

    void uninstall(int slot);

    /**
     * Calls a kernel on this thread.
     *
     * @throws dev.softgl.kernel.KernelFault if it traps
     */
    int call(int slot, int a, int b, int c, int d);

    /**
     * Has each helper thread with a number from 1 to {@code threads - 1} call {@code run(queue, thread, serial, 0)}, and
     * returns at once. A helper sees installs, uninstalls and wakes in the order that they were made; one that has not
     * started may miss wakes, as the calling thread can do all the work itself. If the call traps, the helper calls again
     * with 1 as the last argument. Once it returns other than 0, the host owes this thread's {@code Device} a poll.
     */
    void wake(int slot, int queue, int serial, int threads);
}
