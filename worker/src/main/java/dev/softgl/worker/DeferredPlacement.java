package dev.softgl.worker;

import dev.softgl.memory.Heap;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.journal.Replica;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Gathers the commands for a {@link LocalPlacement} in a journal until a result is due, so that what is dead or
 * unchanged is not rendered. It also keeps a page from waiting for helper threads: while they start, or have frames
 * enough, the commands stay here, where all but the last frame die.
 */
public final class DeferredPlacement implements Placement {
    /** More commands than this are not kept for a renderer that could take them. */
    private static final int GATHERED_BYTES = 4 << 20;
    /** Nor is a batch of more than this, which is one large upload. */
    private static final int COPIED_BYTES = 512 << 10;

    private final LocalPlacement local;
    /** Whether the calling thread is meant to wait for its work. */
    private final boolean waits;

    private final BooleanSupplier isStarting;
    private final Journal journal;
    private final Replica replica;
    private final List<Runnable> fences = new ArrayList<>();
    private int framesStarted;
    private boolean owesFlush;

    private DeferredPlacement(Heap heap, LocalPlacement local, boolean waits, BooleanSupplier isStarting) {
        this.waits = waits;
        this.isStarting = isStarting;
        this.local = local;
        journal = new Journal(heap);
        replica = new Replica(heap, journal, local.renderer());
    }

    /** For a thread that renders, with whatever help there is. */
    public static DeferredPlacement inline(Heap heap, LocalPlacement local) {
        return new DeferredPlacement(heap, local, true, () -> false);
    }

    /** For a page's thread that leaves rendering to helpers, and is told whether the first of them is still starting. */
    public static DeferredPlacement shared(Heap heap, LocalPlacement local, BooleanSupplier isStarting) {
        return new DeferredPlacement(heap, local, false, isStarting);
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
        if (length > COPIED_BYTES && !isBehind()) {
            journal.borrow(address, length);
            play();
            return;
        }
        journal.append(address, length);
        if (journal.bytes() > (isBehind() ? Journal.MAX_BYTES : GATHERED_BYTES)) {
            play();
        }
    }

    /** With helpers it waits for nothing but a read, like Chromium's. */
    @Override
    public void finish() {
        if (journal.takeRead() || waits) {
            drain();
        } else {
            flush();
        }
    }

    @Override
    public boolean readsCheaply() {
        return local.threads() == 1;
    }

    @Override
    public void drain() {
        owesFlush = false;
        play();
        local.finish();
    }

    @Override
    public void flush() {
        owesFlush = isBehind();
        if (!owesFlush) {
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
        if (owesFlush) {
            flush();
        }
    }

    @Override
    public void dispose() {
        journal.dispose();
        local.dispose();
    }

    private boolean isBehind() {
        return !waits && (local.framesInFlight() >= MAX_FRAMES_IN_FLIGHT || isStarting.getAsBoolean());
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
