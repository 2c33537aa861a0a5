package dev.softgl.webgl.internal.query;

import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A fence. */
public final class GlSync extends WebGLSync implements GlObject {
    /** How many task boundaries had passed when it was made. */
    final long madeAt;

    private final Lifetime lifetime;

    public GlSync(Core owner, long madeAt) {
        this.madeAt = madeAt;
        lifetime = new Lifetime(owner, this);
        lifetime.everBound = true;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
