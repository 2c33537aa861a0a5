package dev.softgl.render.reuse;

import dev.softgl.command.Rect;

/** What a pass does to one layer of a surface. */
public final class Target {
    final History history;
    final int layer;
    /** The surface's version when the pass came to it. */
    final long firstVersion;

    long lastVersion;

    private Rect cleared = new Rect(0, 0, 0, 0);
    private boolean readsOlder;
    private boolean written;

    Target(History history, int layer, long firstVersion) {
        this.history = history;
        this.layer = layer;
        this.firstVersion = firstVersion;
    }

    /** {@code masked} is whether some bits of each pixel stay. */
    public void clear(Rect area, boolean masked) {
        cleared = masked || cleared.contains(area) ? cleared : area;
        written = true;
    }

    public void draw(Rect bounds, boolean reads, boolean writes) {
        readsOlder |= reads && !cleared.contains(bounds);
        written |= writes;
    }

    boolean isCleared() {
        return !cleared.isEmpty();
    }

    /** Whether running the pass again would read what it read the first time. */
    boolean isRepeatable() {
        return !(readsOlder && written);
    }
}
