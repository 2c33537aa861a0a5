package dev.softgl.webgl.internal.core;

import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;

/** Counts the bytes of the live contexts of one memory, and loses the least recently used to make room. */
public final class Budget {
    final Heap heap;

    private int maxContexts;
    /** The most recently used is last. */
    private final List<Tenant> live = new ArrayList<>();

    /** Evicted contexts whose pages want them back, the longest waiting first. */
    private final List<Tenant> waiting = new ArrayList<>();

    private Tenant latest;
    private long limit;
    private long used;

    /** A context, as the budget sees it. */
    public interface Tenant {
        void evict(String reason);

        /** There is room again for a context that was evicted. */
        void queueRestoration();
    }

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

    public void admit(Tenant context) {
        while (live.size() >= maxContexts) {
            live.get(0).evict("too many contexts are live, and this one was used least recently");
        }
        live.add(context);
        latest = context;
    }

    public void remove(Tenant context, long bytes) {
        live.remove(context);
        used -= bytes;
        latest = null;
    }

    /** Remembers only so many, because a host may never learn that a page has dropped one. */
    public void awaitVacancy(Tenant context) {
        if (waiting.size() == maxContexts) {
            waiting.remove(0);
        }
        waiting.add(context);
    }

    /** A page gave a context up. Only then does an evicted one come back, or two could evict each other for ever. */
    public void vacate(Tenant context) {
        if (!waiting.remove(context) && !waiting.isEmpty() && live.size() < maxContexts) {
            waiting.remove(0).queueRestoration();
        }
    }

    public void touch(Tenant context) {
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
    void makeRoom(Tenant context, long bytes) {
        while (used + bytes > limit && live.size() > 1) {
            live.get(live.get(0) == context ? 1 : 0).evict("memory is short, and this context was used least recently");
        }
    }

    void charge(long bytes) {
        used += bytes;
    }
}
