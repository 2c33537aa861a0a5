package dev.softgl.webgl.internal.query;

import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A query object. */
public final class GlQuery extends WebGLQuery implements GlObject {
    /** Fixed by the first use; 0 before. */
    int target;
    /** The renderer's number for the count that is awaited; 0 if none is. */
    int awaited;

    long count;
    boolean available;

    private final Lifetime lifetime;

    public GlQuery(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
