package dev.softgl.webgl.internal.query;

import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A fence. */
public final class GlSync extends WebGLSync implements GlObject {
    /** Fences count from 1. */
    final long number;

    private final Lifetime lifetime;

    public GlSync(Core owner, long number) {
        this.number = number;
        lifetime = new Lifetime(owner, this);
        lifetime.everBound = true;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
