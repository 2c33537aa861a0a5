package dev.softgl.jvm.host;

import dev.softgl.debug.Finding;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** While it is open, the canvases and pages that its thread makes have checks, and it gathers their findings. */
public final class CheckScope implements AutoCloseable {
    private static final ThreadLocal<CheckScope> CURRENT = new ThreadLocal<>();

    private final CheckScope outer = CURRENT.get();
    /** A page may make a context on the thread of its timers. */
    private final List<JvmDebugger> contexts = new CopyOnWriteArrayList<>();

    public CheckScope() {
        CURRENT.set(this);
    }

    /** Null if there is none. */
    public static CheckScope current() {
        return CURRENT.get();
    }

    void add(JvmDebugger context) {
        contexts.add(context);
    }

    public List<Finding> findings() {
        return contexts.stream().flatMap(context -> context.findings().stream()).toList();
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}
