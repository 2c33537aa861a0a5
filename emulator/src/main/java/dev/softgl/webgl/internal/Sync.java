package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLSync;

/** A fence. */
final class Sync extends WebGLSync implements GlObject {
    /** How many task boundaries had passed when it was made. */
    final long madeAt;

    private final Lifetime lifetime;

    Sync(Gl owner, long madeAt) {
        this.madeAt = madeAt;
        lifetime = new Lifetime(owner, this);
        lifetime.everBound = true;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
