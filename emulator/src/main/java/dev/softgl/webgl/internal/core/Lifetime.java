package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.webgl.api.WebGLObject;

/** Who owns an object and what still holds it. A deleted object lives on while it is bound or attached. */
public final class Lifetime {
    /** Null for an object that was made while the context was lost. */
    public final Core owner;

    final WebGLObject object;
    public boolean deleted;
    boolean pinned;
    /** Until it is first bound, an object is only a name, and {@code is*} denies it. */
    public boolean everBound;

    private int holders;

    public Lifetime(Core owner, WebGLObject object) {
        this.owner = owner;
        this.object = object;
    }

    /** Moves one hold from an object to another, either of which may be null, and returns the second. */
    public static <T extends GlObject> T swap(T old, T next) {
        if (old != next) {
            if (next != null) {
                next.lifetime().hold();
            }
            if (old != null) {
                old.lifetime().release();
            }
        }
        return next;
    }

    /** Lets null pass, and rejects an object that is deleted or another context's. */
    public static void checkUsable(Core core, GlObject object) {
        if (object != null) {
            object.lifetime().checkOwner(core);
            checkOperation(!object.lifetime().deleted, "the object was deleted");
        }
    }

    /** Whether a {@code delete*} call has work to do. */
    public static boolean isDeletable(Core core, GlObject object) {
        if (object == null) {
            return false;
        }
        object.lifetime().checkOwner(core);
        return !object.lifetime().deleted;
    }

    /** The answer of {@code is*}, for the kinds of object that are bound. */
    public static boolean exists(Core core, GlObject object) {
        return object != null
                && object.lifetime().owner == core
                && object.lifetime().everBound
                && !object.lifetime().deleted;
    }

    void checkOwner(Core core) {
        checkOperation(owner == core, "the object belongs to another context, or to this one before it was lost");
    }

    /** Shaders and programs stay usable from their deletion to their destruction (OpenGL ES 2.0, section 2.10). */
    public void checkNotDestroyed(Core core) {
        checkOwner(core);
        checkValue(!isDestroyed(), "the object was deleted");
    }

    boolean isHeld() {
        return holders > 0;
    }

    public boolean isDestroyed() {
        return deleted && holders == 0;
    }

    public void delete() {
        if (!deleted) {
            deleted = true;
            destroyIfDue();
        }
    }

    private void hold() {
        holders++;
        everBound = true;
        if (!pinned) {
            owner.pins.pin(this);
        }
    }

    private void release() {
        holders--;
        destroyIfDue();
    }

    private void destroyIfDue() {
        if (isDestroyed()) {
            ((GlObject) object).destroy();
            owner.pins.unpin(this);
        }
    }
}
