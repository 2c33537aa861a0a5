package dev.softgl.worker.journal;

import dev.softgl.memory.Heap;
import dev.softgl.worker.Placement;

/** Keeps a journal, and renders nothing. */
public final class CountingPlacement implements Placement {
    private final Journal journal;

    public CountingPlacement(Heap heap) {
        journal = new Journal(heap);
    }

    public int steps() {
        return journal.entries.stream().mapToInt(entry -> entry.steps.size()).sum();
    }

    @Override
    public void submit(int address, int length) {
        journal.append(address, length);
    }

    @Override
    public void dispose() {
        journal.dispose();
    }

    @Override
    public Kind kind() {
        return Kind.INLINE;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public int framesInFlight() {
        return 0;
    }

    @Override
    public void fence(Runnable reached) {
        reached.run();
    }

    @Override
    public void finish() {}

    @Override
    public void flush() {}

    @Override
    public void endFrame() {}
}
