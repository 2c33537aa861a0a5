package dev.softgl.jvm.engine;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.Schedule;
import java.util.Arrays;

/** Runs each kernel as a hidden class, which the JVM can unload. */
public final class BytecodeEngine implements Engine {
    private final WordMemory memory;
    /** Where the kernels come from, if this engine is a helper thread's. */
    private final BytecodeEngine original;

    private CompiledKernel[] slots = new CompiledKernel[16];

    public BytecodeEngine(WordMemory memory) {
        this(memory, null);
    }

    private BytecodeEngine(WordMemory memory, BytecodeEngine original) {
        this.memory = memory;
        this.original = original;
    }

    /** An engine that calls this one's kernels on another thread. It must be told of each {@link #uninstall}. */
    BytecodeEngine forHelper() {
        return new BytecodeEngine(memory, this);
    }

    /** The four lanes of a group already give the processor four independent chains. */
    @Override
    public int groups() {
        return 1;
    }

    @Override
    public void install(int slot, Schedule kernel) {
        if (slot >= slots.length) {
            slots = Arrays.copyOf(slots, 2 * slot);
        }
        slots[slot] = new KernelClass(kernel.name(), LaneSplitter.split(kernel)).instantiate();
        slots[slot].engine = this;
    }

    @Override
    public void uninstall(int slot) {
        if (slot < slots.length) {
            slots[slot] = null;
        }
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        if (original != null && (slot >= slots.length || slots[slot] == null)) {
            slots = Arrays.copyOf(slots, original.slots.length);
            slots[slot] = original.slots[slot].copyFor(this);
        }
        try {
            return slots[slot].run(memory.words(), a, b, c, d);
        } catch (IndexOutOfBoundsException | ArithmeticException trap) {
            throw new KernelFault("a kernel trapped: " + trap);
        }
    }
}
