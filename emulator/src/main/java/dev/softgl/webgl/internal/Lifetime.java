package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.webgl.api.WebGLObject;

/** Who owns an object and what still holds it. A deleted object lives on while it is bound or attached. */
final class Lifetime {
    /** Null for an object that was made while the context was lost. */
    final Gl owner;

    final WebGLObject object;
    boolean deleted;
    boolean pinned;
    /** Until it is first bound, an object is only a name, and {@code is*} denies it. */
    boolean everBound;

    private int holders;

    Lifetime(Gl owner, WebGLObject object) {
        this.owner = owner;
        this.object = object;
    }

    /** Moves one hold from an object to another, either of which may be null, and returns the second. */
    static <T extends GlObject> T swap(T old, T next) {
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
    static void checkUsable(Gl gl, GlObject object) {
        if (object != null) {
            object.lifetime().checkOwner(gl);
            checkOperation(!object.lifetime().deleted, "the object was deleted");
        }
    }

    /** Whether a {@code delete*} call has work to do. */
    static boolean isDeletable(Gl gl, GlObject object) {
        if (object == null) {
            return false;
        }
        object.lifetime().checkOwner(gl);
        return !object.lifetime().deleted;
    }

    /** The answer of {@code is*}, for the kinds of object that are bound. */
    static boolean exists(Gl gl, GlObject object) {
        return object != null
                && object.lifetime().owner == gl
                && object.lifetime().everBound
                && !object.lifetime().deleted;
    }

    void checkOwner(Gl gl) {
        checkOperation(owner == gl, "the object belongs to another context, or to this one before it was lost");
    }

    /** Shaders and programs stay usable from their deletion to their destruction (OpenGL ES 2.0, section 2.10). */
    void checkNotDestroyed(Gl gl) {
        checkOwner(gl);
        checkValue(!isDestroyed(), "the object was deleted");
    }

    boolean isHeld() {
        return holders > 0;
    }

    boolean isDestroyed() {
        return deleted && holders == 0;
    }

    void delete() {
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
