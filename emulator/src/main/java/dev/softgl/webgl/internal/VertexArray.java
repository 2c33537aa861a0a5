package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.WebGLVertexArrayObject;

/** A vertex array object: where each attribute and the indices come from. */
final class VertexArray extends WebGLVertexArrayObject implements GlObject {
    final Attribute[] attributes = new Attribute[Limits.ATTRIBUTES];
    /** A bit for each attribute that is read from its buffer. */
    int enabled;

    Buffer indices;

    private final Lifetime lifetime;

    /** The array of one attribute. */
    static final class Attribute {
        private static final AttributeFormat INITIAL = new AttributeFormat(AttributeFormat.Component.FLOAT, 4, false);

        Buffer buffer;
        AttributeFormat format = INITIAL;
        int type = FLOAT;
        boolean normalized;
        /** What a shader must declare it as. */
        BaseType base = BaseType.FLOAT;
        /** As given: 0 stands for the size of the value. */
        int stride;

        long offset;
        int divisor;
    }

    VertexArray(Gl owner) {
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

    boolean isEnabled(int location) {
        return (enabled >> location & 1) != 0;
    }

    boolean reads(Buffer buffer) {
        for (int i = 0; i < attributes.length; i++) {
            if (isEnabled(i) && attributes[i].buffer == buffer) {
                return true;
            }
        }
        return false;
    }

    void detach(Buffer buffer) {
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
