package dev.softgl.kernel;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import java.util.ArrayList;
import java.util.List;

/** The plainest back end: it interprets the IR, and so defines what the others must compute. */
public final class Evaluator implements Engine {
    private final Memory memory;
    private final int groups;
    private final List<Interpreter> slots = new ArrayList<>();

    public Evaluator(Heap heap) {
        this(heap, 1);
    }

    public Evaluator(Heap heap, int groups) {
        this.memory = heap.memory();
        this.groups = groups;
    }

    @Override
    public int groups() {
        return groups;
    }

    @Override
    public void install(int slot, Schedule kernel) {
        while (slots.size() <= slot) {
            slots.add(null);
        }
        slots.set(slot, new Interpreter(this, memory, kernel));
    }

    @Override
    public void uninstall(int slot) {
        slots.set(slot, null);
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        return slots.get(slot).run(a, b, c, d);
    }
}
