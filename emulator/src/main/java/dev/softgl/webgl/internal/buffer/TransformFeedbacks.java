package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;
import java.util.ArrayList;
import java.util.List;

/** The bound transform feedback object. */
public final class TransformFeedbacks {
    public GlTransformFeedback current;

    private final Core core;
    private final GlTransformFeedback defaultObject;
    /** Those that were unbound while they were paused, and so are still active. */
    private final List<GlTransformFeedback> suspended = new ArrayList<>();

    public TransformFeedbacks(Core core) {
        this.core = core;
        defaultObject = new GlTransformFeedback(core);
        current = defaultObject;
    }

    /** The bound object as the page sees it: null for the default one. */
    public GlTransformFeedback bound() {
        return current == defaultObject ? null : current;
    }

    @Entry
    public void bindTransformFeedback(int target, GlTransformFeedback object) {
        Lifetime.checkUsable(core, object);
        checkEnum(target == TRANSFORM_FEEDBACK, "invalid target");
        checkOperation(!current.isCapturing(), "transform feedback is active and not paused");
        if (current.active) {
            suspended.add(current);
        }
        Lifetime.swap(bound(), object);
        current = object == null ? defaultObject : object;
        suspended.removeIf(other -> other == current || !other.active);
        core.changes.buffersChanged();
    }

    @Entry
    public boolean isTransformFeedback(GlTransformFeedback object) {
        return Lifetime.exists(core, object);
    }

    @Entry
    public void deleteTransformFeedback(GlTransformFeedback object) {
        if (Lifetime.isDeletable(core, object)) {
            checkOperation(!object.active, "the object is active");
            if (object == current) {
                bindTransformFeedback(TRANSFORM_FEEDBACK, null);
            }
            object.lifetime().delete();
        }
    }

    @Entry
    public void endTransformFeedback() {
        checkOperation(current.active, "transform feedback is not active");
        current.end();
    }

    @Entry
    public void pauseTransformFeedback() {
        checkOperation(current.isCapturing(), "transform feedback is not active, or is paused");
        current.paused = true;
    }

    void checkResizable(GlBuffer buffer) {
        for (GlTransformFeedback object : suspended) {
            checkOperation(!object.holds(buffer), "a paused transform feedback object has the buffer");
        }
    }
}
