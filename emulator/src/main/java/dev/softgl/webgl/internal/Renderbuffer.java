package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLRenderbuffer;

/** A renderbuffer object. */
final class Renderbuffer extends WebGLRenderbuffer implements GlObject {
    /** Null until the page gives it one. */
    Storage storage;

    private final Lifetime lifetime;

    Renderbuffer(Gl owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        lifetime.owner.resources.deleteStorage(storage);
        storage = null;
    }

    /** Replaces the image with a cleared one. The budget has room for it. */
    void define(InternalFormat format, int declared, int width, int height, int samples) {
        destroy();
        storage = lifetime.owner.resources.createStorage(format, declared, width, height, 1, samples);
        lifetime.owner.cache.imagesChanged();
    }
}
