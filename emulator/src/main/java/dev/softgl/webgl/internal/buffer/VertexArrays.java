package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;

/** The bound vertex array. */
public final class VertexArrays {
    public GlVertexArray current;

    private final Core core;
    private final GlVertexArray defaultArray;

    public VertexArrays(Core core) {
        this.core = core;
        defaultArray = new GlVertexArray(core);
        current = defaultArray;
    }

    /** The bound array as the page sees it: null for the default one. */
    public GlVertexArray bound() {
        return current == defaultArray ? null : current;
    }

    @Entry
    public void bindVertexArray(GlVertexArray array) {
        Lifetime.checkUsable(core, array);
        if (array != bound()) {
            Lifetime.swap(bound(), array);
            current = array == null ? defaultArray : array;
            core.changes.attributesChanged();
        }
    }

    @Entry
    public boolean isVertexArray(GlVertexArray array) {
        return Lifetime.exists(core, array);
    }

    @Entry
    public void deleteVertexArray(GlVertexArray array) {
        if (Lifetime.isDeletable(core, array)) {
            if (array == current) {
                bindVertexArray(null);
            }
            array.lifetime().delete();
        }
    }
}
