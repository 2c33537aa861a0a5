package dev.softgl.webgl.internal.framebuffer;

import dev.softgl.webgl.api.WebGLRenderbuffer;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** A renderbuffer object. */
public final class GlRenderbuffer extends WebGLRenderbuffer implements GlObject {
    /** Null until the page gives it one. */
    ImageStorage storage;

    private final Lifetime lifetime;

    public GlRenderbuffer(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        ImageStorage.delete(lifetime.owner.allocator, storage);
        storage = null;
    }

    /** Replaces the image with a cleared one. The budget has room for it. */
    void define(InternalFormat format, int declared, int width, int height, int samples) {
        destroy();
        storage = ImageStorage.create(lifetime.owner.allocator, format, declared, width, height, 1, samples);
        lifetime.owner.changes.imagesChanged();
    }
}
