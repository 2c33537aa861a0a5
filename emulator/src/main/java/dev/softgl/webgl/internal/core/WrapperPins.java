package dev.softgl.webgl.internal.core;

import dev.softgl.webgl.ContextHost;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the host which wrappers must survive garbage collection. A page binds and unbinds the same objects every frame,
 * so they are unpinned only in sweeps. Garbage grows only when something is pinned or allocated, and those set the pace.
 */
final class WrapperPins {
    private static final int PINS_A_SWEEP = 64;
    private static final long BYTES_A_SWEEP = 32 << 20;

    private final ContextHost host;
    private final List<Lifetime> pinned = new ArrayList<>();
    private int sweepAt = PINS_A_SWEEP;
    private long bytesSinceSweep;

    WrapperPins(ContextHost host) {
        this.host = host;
    }

    void pin(Lifetime lifetime) {
        if (pinned.size() >= sweepAt) {
            sweep();
        }
        lifetime.pinned = true;
        pinned.add(lifetime);
        host.setPinned(lifetime.object, true);
    }

    void unpin(Lifetime lifetime) {
        if (lifetime.pinned) {
            lifetime.pinned = false;
            host.setPinned(lifetime.object, false);
        }
    }

    void noteAllocation(long bytes) {
        bytesSinceSweep += bytes;
        if (bytesSinceSweep >= BYTES_A_SWEEP) {
            sweep();
        }
    }

    void unpinAll() {
        for (Lifetime lifetime : pinned) {
            unpin(lifetime);
        }
        pinned.clear();
    }

    private void sweep() {
        int kept = 0;
        int undeleted = 0;
        for (Lifetime lifetime : pinned) {
            undeleted += lifetime.isDestroyed() ? 0 : 1;
            if (lifetime.isHeld()) {
                pinned.set(kept++, lifetime);
            } else {
                unpin(lifetime);
            }
        }
        while (pinned.size() > kept) {
            pinned.remove(pinned.size() - 1);
        }
        // Doubling lets a large working set settle; the bound keeps a page that drops objects from piling them up.
        sweepAt = PINS_A_SWEEP + Math.min(2 * undeleted, 2 * kept + 16384);
        bytesSinceSweep = 0;
    }
}
