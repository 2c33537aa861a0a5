package dev.softgl.webgl.internal;

import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;

/** Counts the bytes of the live contexts of one memory, and loses the least recently used to make room. */
public final class Budget {
    final Heap heap;

    private int maxContexts;
    /** The most recently used is last. */
    private final List<WebGLContext> live = new ArrayList<>();

    /** Evicted contexts whose pages want them back, the longest waiting first. */
    private final List<WebGLContext> waiting = new ArrayList<>();

    private WebGLContext latest;
    private long limit;
    private long used;

    public Budget(Heap heap, long limit, int maxContexts) {
        this.heap = heap;
        this.limit = limit;
        this.maxContexts = maxContexts;
    }

    public void setLimit(long bytes) {
        limit = bytes;
    }

    public void setMaxContexts(int count) {
        maxContexts = count;
    }

    void admit(WebGLContext context) {
        while (live.size() >= maxContexts) {
            live.get(0).evict("too many contexts are live, and this one was used least recently");
        }
        live.add(context);
        latest = context;
    }

    void remove(WebGLContext context, long bytes) {
        live.remove(context);
        used -= bytes;
        latest = null;
    }

    /** Remembers only so many, because a host may never learn that a page has dropped one. */
    void awaitVacancy(WebGLContext context) {
        if (waiting.size() == maxContexts) {
            waiting.remove(0);
        }
        waiting.add(context);
    }

    /** A page gave a context up. Only then does an evicted one come back, or two could evict each other for ever. */
    void vacate(WebGLContext context) {
        if (!waiting.remove(context) && !waiting.isEmpty() && live.size() < maxContexts) {
            waiting.remove(0).queueRestoration();
        }
    }

    void touch(WebGLContext context) {
        if (latest != context) {
            live.remove(context);
            live.add(context);
            latest = context;
        }
    }

    /** Whether a context could hold so many bytes in all, if every other one were lost. */
    boolean couldHold(long bytes) {
        return bytes <= limit;
    }

    /** Loses other contexts until so many more bytes fit. */
    void makeRoom(WebGLContext context, long bytes) {
        while (used + bytes > limit && live.size() > 1) {
            live.get(live.get(0) == context ? 1 : 0).evict("memory is short, and this context was used least recently");
        }
    }

    void charge(long bytes) {
        used += bytes;
    }
}
