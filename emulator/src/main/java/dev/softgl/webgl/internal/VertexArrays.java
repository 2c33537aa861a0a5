package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;

/** The bound vertex array, and the constant values of the attributes that it does not feed. */
final class VertexArrays {
    private static final int MAX_STRIDE = 255;
    private static final int ONE_BITS = Float.floatToIntBits(1);

    /** Four words an attribute. */
    final int[] constants = new int[4 * Limits.ATTRIBUTES];

    final BaseType[] constantTypes = new BaseType[Limits.ATTRIBUTES];
    VertexArray current;

    private final Gl gl;
    private final VertexArray defaultArray;
    /** One instance of each format, so that pointing costs no allocation and formats compare by identity. */
    private final AttributeFormat[] formats = new AttributeFormat[8 * AttributeFormat.Component.values().length];

    VertexArrays(Gl gl) {
        this.gl = gl;
        defaultArray = new VertexArray(gl);
        current = defaultArray;
        for (int i = 0; i < Limits.ATTRIBUTES; i++) {
            constants[4 * i + 3] = ONE_BITS;
            constantTypes[i] = BaseType.FLOAT;
        }
    }

    /** The bound array as the page sees it: null for the default one. */
    VertexArray bound() {
        return current == defaultArray ? null : current;
    }

    void bindVertexArray(VertexArray array) {
        Lifetime.checkUsable(gl, array);
        if (array != bound()) {
            Lifetime.swap(bound(), array);
            current = array == null ? defaultArray : array;
            gl.cache.attributesChanged();
        }
    }

    void deleteVertexArray(VertexArray array) {
        if (Lifetime.isDeletable(gl, array)) {
            if (array == current) {
                bindVertexArray(null);
            }
            array.lifetime().delete();
        }
    }

    void setEnabled(int index, boolean on) {
        checkIndex(index);
        if (current.isEnabled(index) != on) {
            current.enabled ^= 1 << index;
            gl.cache.attributesChanged();
        }
    }

    void vertexAttribPointer(int index, int size, int type, boolean normalized, int stride, long offset) {
        point(index, size, type, normalized, stride, offset, BaseType.FLOAT);
    }

    void vertexAttribIPointer(int index, int size, int type, int stride, long offset) {
        checkIndex(index);
        checkEnum(type >= BYTE && type <= UNSIGNED_INT, "invalid type");
        boolean signed = type == BYTE || type == SHORT || type == INT;
        point(index, size, type, false, stride, offset, signed ? BaseType.INT : BaseType.UINT);
    }

    void vertexAttribDivisor(int index, int divisor) {
        checkIndex(index);
        current.attributes[index].divisor = divisor;
        gl.cache.attributesChanged();
    }

    void setFloats(int index, float x, float y, float z, float w) {
        setConstant(
                index,
                BaseType.FLOAT,
                Float.floatToIntBits(x),
                Float.floatToIntBits(y),
                Float.floatToIntBits(z),
                Float.floatToIntBits(w));
    }

    void setFloats(int index, Float32List values, int size) {
        checkValue(values.length() >= size, "too few values");
        setFloats(
                index,
                values.get(0),
                size > 1 ? values.get(1) : 0,
                size > 2 ? values.get(2) : 0,
                size > 3 ? values.get(3) : 1);
    }

    void vertexAttribI4iv(int index, Int32List values) {
        checkValue(values.length() >= 4, "too few values");
        setConstant(index, BaseType.INT, values.get(0), values.get(1), values.get(2), values.get(3));
    }

    void vertexAttribI4uiv(int index, Uint32List values) {
        checkValue(values.length() >= 4, "too few values");
        setConstant(index, BaseType.UINT, values.get(0), values.get(1), values.get(2), values.get(3));
    }

    void setConstant(int index, BaseType type, int x, int y, int z, int w) {
        checkIndex(index);
        constants[4 * index] = x;
        constants[4 * index + 1] = y;
        constants[4 * index + 2] = z;
        constants[4 * index + 3] = w;
        constantTypes[index] = type;
        gl.cache.constantChanged(index);
    }

    Object getVertexAttrib(int index, int name) {
        checkIndex(index);
        VertexArray.Attribute attribute = current.attributes[index];
        return switch (name) {
            case VERTEX_ATTRIB_ARRAY_BUFFER_BINDING -> attribute.buffer;
            case VERTEX_ATTRIB_ARRAY_ENABLED -> current.isEnabled(index);
            case VERTEX_ATTRIB_ARRAY_SIZE -> attribute.format.size();
            case VERTEX_ATTRIB_ARRAY_STRIDE -> attribute.stride;
            case VERTEX_ATTRIB_ARRAY_TYPE -> attribute.type;
            case VERTEX_ATTRIB_ARRAY_NORMALIZED -> attribute.normalized;
            case CURRENT_VERTEX_ATTRIB -> Values.array(constantTypes[index], constants, 4 * index, 4);
            case VERTEX_ATTRIB_ARRAY_DIVISOR ->
                Values.when(gl.hasPromoted(Feature.INSTANCED_ARRAYS), Values.unsigned(attribute.divisor));
            case VERTEX_ATTRIB_ARRAY_INTEGER -> Values.when(gl.webgl2, attribute.base != BaseType.FLOAT);
            default -> throw Values.unknownName();
        };
    }

    long getVertexAttribOffset(int index, int name) {
        checkIndex(index);
        checkEnum(name == VERTEX_ATTRIB_ARRAY_POINTER, "invalid parameter name");
        return current.attributes[index].offset;
    }

    private void point(int index, int size, int type, boolean normalized, int stride, long offset, BaseType base) {
        checkIndex(index);
        checkValue(size >= 1 && size <= 4, "the size is not from 1 to 4");
        AttributeFormat.Component component = component(type);
        checkValue(stride >= 0 && stride <= MAX_STRIDE, "the stride is not from 0 to 255");
        checkValue(offset >= 0, "negative offset");
        checkOperation(!component.isPacked() || size == 4, "a packed type has four components");
        checkOperation(
                ((stride | (int) offset) & component.bytes() - 1) == 0,
                "the stride or the offset is not a multiple of the type's size");
        Buffer buffer = gl.buffers.at(ARRAY_BUFFER);
        checkOperation(buffer != null || offset == 0, "no buffer is bound to ARRAY_BUFFER");
        VertexArray.Attribute attribute = current.attributes[index];
        attribute.buffer = Lifetime.swap(attribute.buffer, buffer);
        attribute.format = format(component, size, normalized && type != FLOAT && type != HALF_FLOAT);
        attribute.type = type;
        attribute.normalized = normalized;
        attribute.base = base;
        attribute.stride = stride;
        attribute.offset = offset;
        gl.cache.attributesChanged();
    }

    private AttributeFormat format(AttributeFormat.Component component, int size, boolean normalized) {
        int key = 8 * component.ordinal() + 2 * (size - 1) + (normalized ? 1 : 0);
        if (formats[key] == null) {
            formats[key] = new AttributeFormat(component, size, normalized);
        }
        return formats[key];
    }

    private AttributeFormat.Component component(int type) {
        checkEnum(gl.webgl2 || type >= BYTE && type <= UNSIGNED_SHORT || type == FLOAT, "invalid type");
        return switch (type) {
            case BYTE -> AttributeFormat.Component.BYTE;
            case UNSIGNED_BYTE -> AttributeFormat.Component.UNSIGNED_BYTE;
            case SHORT -> AttributeFormat.Component.SHORT;
            case UNSIGNED_SHORT -> AttributeFormat.Component.UNSIGNED_SHORT;
            case INT -> AttributeFormat.Component.INT;
            case UNSIGNED_INT -> AttributeFormat.Component.UNSIGNED_INT;
            case FLOAT -> AttributeFormat.Component.FLOAT;
            case HALF_FLOAT -> AttributeFormat.Component.HALF_FLOAT;
            case INT_2_10_10_10_REV -> AttributeFormat.Component.INT_2_10_10_10;
            case UNSIGNED_INT_2_10_10_10_REV -> AttributeFormat.Component.UNSIGNED_INT_2_10_10_10;
            default -> throw invalidEnum("invalid type");
        };
    }

    private static void checkIndex(int index) {
        checkValue(index >= 0 && index < Limits.ATTRIBUTES, "no such attribute");
    }
}
