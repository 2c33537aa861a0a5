package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.WebGLVertexArrayObject;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A vertex array object: where each attribute and the indices come from. */
public final class GlVertexArray extends WebGLVertexArrayObject implements GlObject {
    public final Attribute[] attributes = new Attribute[Limits.ATTRIBUTES];
    /** A bit for each attribute that is read from its buffer. */
    public int enabled;

    public GlBuffer indices;

    private final Lifetime lifetime;

    /** The array of one attribute. */
    public static final class Attribute {
        private static final AttributeFormat INITIAL = new AttributeFormat(AttributeFormat.Component.FLOAT, 4, false);

        public GlBuffer buffer;
        public AttributeFormat format = INITIAL;
        int type = FLOAT;
        boolean normalized;
        /** What a shader must declare it as. */
        public BaseType base = BaseType.FLOAT;
        /** As given: 0 stands for the size of the value. */
        public int stride;

        public long offset;
        public int divisor;
    }

    public GlVertexArray(Core owner) {
        lifetime = new Lifetime(owner, this);
        for (int i = 0; i < attributes.length; i++) {
            attributes[i] = new Attribute();
        }
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        indices = Lifetime.swap(indices, null);
        for (Attribute attribute : attributes) {
            attribute.buffer = Lifetime.swap(attribute.buffer, null);
        }
    }

    public boolean isEnabled(int location) {
        return (enabled >> location & 1) != 0;
    }

    boolean reads(GlBuffer buffer) {
        for (int i = 0; i < attributes.length; i++) {
            if (isEnabled(i) && attributes[i].buffer == buffer) {
                return true;
            }
        }
        return false;
    }

    void detach(GlBuffer buffer) {
        if (indices == buffer) {
            indices = Lifetime.swap(buffer, null);
        }
        for (Attribute attribute : attributes) {
            if (attribute.buffer == buffer) {
                attribute.buffer = Lifetime.swap(buffer, null);
            }
        }
    }
}
