package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A buffer object. Its bytes are the renderer's. */
public final class GlBuffer extends WebGLBuffer implements GlObject {
    /** The renderer's number for it; 0 while it is empty. */
    public int number;

    public int size;
    int usage = STATIC_DRAW;
    /** Fixed by the first binding. */
    boolean holdsIndices;

    private final Lifetime lifetime;

    public GlBuffer(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        lifetime.owner.allocator.deleteBuffer(number, size);
        number = 0;
        size = 0;
    }
}
