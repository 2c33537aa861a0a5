package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

/**
 * Fences. One is signalled in the task after it was made, when its commands have been submitted. Whatever the page then
 * reads waits for them, so it cannot tell that from their having run.
 */
final class Syncs {
    /** A fence cannot be signalled within a task, so there is nothing to wait for. */
    static final long MAX_TIMEOUT = 0;

    private final Gl gl;
    private long boundaries;

    Syncs(Gl gl) {
        this.gl = gl;
    }

    void signalAll() {
        boundaries++;
    }

    Sync fenceSync(int condition, int flags) {
        checkEnum(condition == SYNC_GPU_COMMANDS_COMPLETE, "invalid condition");
        checkValue(flags == 0, "the flags are not 0");
        gl.awaitTaskBoundary();
        return new Sync(gl, boundaries);
    }

    void deleteSync(Sync sync) {
        if (Lifetime.isDeletable(gl, sync)) {
            sync.lifetime().delete();
        }
    }

    int clientWaitSync(Sync sync, int flags, long timeout) {
        Lifetime.checkUsable(gl, sync);
        checkValue((flags & ~SYNC_FLUSH_COMMANDS_BIT) == 0, "invalid flags");
        checkOperation(timeout >= 0 && timeout <= MAX_TIMEOUT, "the timeout exceeds MAX_CLIENT_WAIT_TIMEOUT_WEBGL");
        return isSignalled(sync) ? ALREADY_SIGNALED : TIMEOUT_EXPIRED;
    }

    void waitSync(Sync sync, int flags, long timeout) {
        Lifetime.checkUsable(gl, sync);
        checkValue(flags == 0 && timeout == TIMEOUT_IGNORED, "the flags must be 0 and the timeout TIMEOUT_IGNORED");
    }

    Object getSyncParameter(Sync sync, int name) {
        Lifetime.checkUsable(gl, sync);
        return switch (name) {
            case OBJECT_TYPE -> SYNC_FENCE;
            case SYNC_STATUS -> isSignalled(sync) ? SIGNALED : UNSIGNALED;
            case SYNC_CONDITION -> SYNC_GPU_COMMANDS_COMPLETE;
            case SYNC_FLAGS -> 0;
            default -> throw Values.unknownName();
        };
    }

    private boolean isSignalled(Sync sync) {
        return sync.madeAt < boundaries;
    }
}
