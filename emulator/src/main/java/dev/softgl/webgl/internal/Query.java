package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLQuery;

/** A query object. */
final class Query extends WebGLQuery implements GlObject {
    /** Fixed by the first use; 0 before. */
    int target;
    /** The renderer's number for the count that is awaited; 0 if none is. */
    int awaited;

    long count;
    boolean available;

    private final Lifetime lifetime;

    Query(Gl owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
