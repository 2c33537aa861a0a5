package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.WebGLBuffer;

/** A buffer object. Its bytes are the renderer's. */
final class Buffer extends WebGLBuffer implements GlObject {
    /** The renderer's number for it; 0 while it is empty. */
    int number;

    int size;
    int usage = STATIC_DRAW;
    /** Fixed by the first binding. */
    boolean holdsIndices;

    private final Lifetime lifetime;

    Buffer(Gl owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        lifetime.owner.resources.deleteBuffer(number, size);
        number = 0;
        size = 0;
    }
}
