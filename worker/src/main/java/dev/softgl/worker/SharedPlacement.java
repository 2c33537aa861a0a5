package dev.softgl.worker;

import dev.softgl.memory.Heap;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.journal.Replica;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Keeps a page from waiting for the helper threads of a {@link LocalPlacement}. While they start, or have frames enough, commands
 * gather in a journal, where all but the last frame die.
 */
public final class SharedPlacement implements Placement {
    private final LocalPlacement local;
    private final BooleanSupplier isStarting;
    private final Journal journal;
    private final Replica replica;
    private final List<Runnable> fences = new ArrayList<>();
    private int framesStarted;

    public SharedPlacement(Heap heap, LocalPlacement local, BooleanSupplier isStarting) {
        this.isStarting = isStarting;
        this.local = local;
        journal = new Journal(heap);
        replica = new Replica(heap, journal, local.renderer());
    }

    @Override
    public Kind kind() {
        return local.kind();
    }

    @Override
    public int threads() {
        return local.threads();
    }

    @Override
    public void submit(int address, int length) {
        journal.append(address, length);
        if (!isBehind() || journal.bytes() > Journal.MAX_BYTES) {
            play();
        }
    }

    /** Like Chromium's, it waits for nothing but a read. */
    @Override
    public void finish() {
        if (journal.takeRead()) {
            drain();
        } else {
            flush();
        }
    }

    @Override
    public void drain() {
        play();
        local.finish();
    }

    @Override
    public void flush() {
        if (!isBehind()) {
            play();
            local.flush();
        }
    }

    @Override
    public void endFrame() {
        if (isBehind()) {
            journal.prune();
            if (journal.backlog().isHopeless(1.0 / Journal.COST_OF_MILLI / local.threads())) {
                drain();
            }
        }
        flush();
    }

    @Override
    public void fence(Runnable reached) {
        fences.add(reached);
        flush();
    }

    @Override
    public int framesInFlight() {
        return local.framesInFlight() + (journal.frames() > framesStarted ? 1 : 0);
    }

    @Override
    public void workersChanged() {
        local.workersChanged();
        poll();
    }

    @Override
    public void poll() {
        local.poll();
        if (journal.hasUnsent() || !fences.isEmpty()) {
            flush();
        }
    }

    @Override
    public void dispose() {
        journal.dispose();
        local.dispose();
    }

    private boolean isBehind() {
        return local.framesInFlight() >= MAX_FRAMES_IN_FLIGHT || isStarting.getAsBoolean();
    }

    private void play() {
        replica.catchUp();
        if (journal.frames() > framesStarted) {
            framesStarted = journal.frames();
            local.endFrame();
        }
        fences.forEach(local::fence);
        fences.clear();
    }
}
