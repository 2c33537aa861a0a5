package dev.softgl.webgl.internal.query;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;
import java.util.function.Consumer;

/**
 * Fences. One is signalled between tasks, once the host says that what was written to buffers before it can be read
 * without rendering.
 */
public final class Syncs {
    /** A fence cannot be signalled within a task, so there is nothing to wait for. */
    public static final long MAX_TIMEOUT = 0;

    private final Core core;
    private final Runnable awaitTaskBoundary;
    // Counts of the fences that have been made, handed to the host, reached, and shown to the page as signalled.
    private long made;
    private long submitted;
    private long reached;
    private long signalled;

    public Syncs(Core core, Runnable awaitTaskBoundary) {
        this.core = core;
        this.awaitTaskBoundary = awaitTaskBoundary;
    }

    /** Hands the host any new fences, whose commands have been submitted. */
    public void submit(Consumer<Runnable> host) {
        if (submitted < made) {
            long count = made;
            submitted = count;
            host.accept(() -> {
                reached = Math.max(reached, count);
                awaitTaskBoundary.run();
            });
        }
    }

    public void signalReached() {
        signalled = reached;
    }

    @Entry
    public void finish() {
        core.commands.finish();
    }

    @Entry
    public GlSync fenceSync(int condition, int flags) {
        checkEnum(condition == SYNC_GPU_COMMANDS_COMPLETE, "invalid condition");
        checkValue(flags == 0, "the flags are not 0");
        awaitTaskBoundary.run();
        return new GlSync(core, ++made);
    }

    @Entry
    public boolean isSync(GlSync sync) {
        return Lifetime.exists(core, sync);
    }

    @Entry
    public void deleteSync(GlSync sync) {
        if (Lifetime.isDeletable(core, sync)) {
            sync.lifetime().delete();
        }
    }

    @Entry(failure = WAIT_FAILED)
    public int clientWaitSync(GlSync sync, int flags, long timeout) {
        Lifetime.checkUsable(core, sync);
        checkValue((flags & ~SYNC_FLUSH_COMMANDS_BIT) == 0, "invalid flags");
        checkOperation(timeout >= 0 && timeout <= MAX_TIMEOUT, "the timeout exceeds MAX_CLIENT_WAIT_TIMEOUT_WEBGL");
        return isSignalled(sync) ? ALREADY_SIGNALED : TIMEOUT_EXPIRED;
    }

    @Entry
    public void waitSync(GlSync sync, int flags, long timeout) {
        Lifetime.checkUsable(core, sync);
        checkValue(flags == 0 && timeout == TIMEOUT_IGNORED, "the flags must be 0 and the timeout TIMEOUT_IGNORED");
    }

    @Entry
    public Object getSyncParameter(GlSync sync, int name) {
        Lifetime.checkUsable(core, sync);
        return switch (name) {
            case OBJECT_TYPE -> SYNC_FENCE;
            case SYNC_STATUS -> isSignalled(sync) ? SIGNALED : UNSIGNALED;
            case SYNC_CONDITION -> SYNC_GPU_COMMANDS_COMPLETE;
            case SYNC_FLAGS -> 0;
            default -> throw ParameterValues.unknownName();
        };
    }

    private boolean isSignalled(GlSync sync) {
        return sync.number <= signalled;
    }
}
