package dev.softgl.kernel;

/** A back end and the kernels that it has compiled, which live in numbered slots and can call each other. */
public interface Engine {
    /** The most groups of four lanes that it pays to interleave: 1, 2 or 4. Pixels do not depend on it. */
    int groups();

    /** Compiles a kernel into a free slot. Slots are small numbers. */
    void install(int slot, Schedule kernel);

    void uninstall(int slot);

    /** Calls a kernel on this thread. */
    int call(int slot, int a, int b, int c, int d);

    /** Sets helper threads to work, if the engine has any; see {@code WasmHost.wake}. */
    default void wake(int slot, int queue, int serial, int threads) {}
}
