package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;

/** Where the bound vertex array's attributes come from, and the constant values of those that it does not feed. */
public final class VertexAttributes {
    private static final int MAX_STRIDE = 255;
    private static final int ONE_BITS = Float.floatToIntBits(1);

    /** Four words an attribute. */
    public final int[] constants = new int[4 * Limits.ATTRIBUTES];

    public final BaseType[] constantTypes = new BaseType[Limits.ATTRIBUTES];

    private final Core core;
    private final VertexArrays vertexArrays;
    private final Buffers buffers;
    /** One instance of each format, so that pointing costs no allocation and formats compare by identity. */
    private final AttributeFormat[] formats = new AttributeFormat[8 * AttributeFormat.Component.values().length];

    public VertexAttributes(Core core, VertexArrays vertexArrays, Buffers buffers) {
        this.core = core;
        this.vertexArrays = vertexArrays;
        this.buffers = buffers;

        for (int i = 0; i < Limits.ATTRIBUTES; i++) {
            constants[4 * i + 3] = ONE_BITS;
            constantTypes[i] = BaseType.FLOAT;
        }
    }

    @Entry
    public void enableVertexAttribArray(int index) {
        setEnabled(index, true);
    }

    @Entry
    public void disableVertexAttribArray(int index) {
        setEnabled(index, false);
    }

    @Entry
    public void vertexAttribPointer(int index, int size, int type, boolean normalized, int stride, long offset) {
        point(index, size, type, normalized, stride, offset, BaseType.FLOAT);
    }

    @Entry
    public void vertexAttribIPointer(int index, int size, int type, int stride, long offset) {
        checkIndex(index);
        checkEnum(type >= BYTE && type <= UNSIGNED_INT, "invalid type");
        boolean signed = type == BYTE || type == SHORT || type == INT;
        point(index, size, type, false, stride, offset, signed ? BaseType.INT : BaseType.UINT);
    }

    @Entry
    public void vertexAttribDivisor(int index, int divisor) {
        checkIndex(index);
        vertexArrays.current.attributes[index].divisor = divisor;
        core.changes.attributesChanged();
    }

    @Entry
    public void vertexAttrib1f(int index, float x) {
        vertexAttrib4f(index, x, 0, 0, 1);
    }

    @Entry
    public void vertexAttrib2f(int index, float x, float y) {
        vertexAttrib4f(index, x, y, 0, 1);
    }

    @Entry
    public void vertexAttrib3f(int index, float x, float y, float z) {
        vertexAttrib4f(index, x, y, z, 1);
    }

    @Entry
    public void vertexAttrib4f(int index, float x, float y, float z, float w) {
        setConstant(
                index,
                BaseType.FLOAT,
                Float.floatToIntBits(x),
                Float.floatToIntBits(y),
                Float.floatToIntBits(z),
                Float.floatToIntBits(w));
    }

    @Entry
    public void vertexAttrib1fv(int index, Float32List values) {
        setFloats(index, values, 1);
    }

    @Entry
    public void vertexAttrib2fv(int index, Float32List values) {
        setFloats(index, values, 2);
    }

    @Entry
    public void vertexAttrib3fv(int index, Float32List values) {
        setFloats(index, values, 3);
    }

    @Entry
    public void vertexAttrib4fv(int index, Float32List values) {
        setFloats(index, values, 4);
    }

    @Entry
    public void vertexAttribI4i(int index, int x, int y, int z, int w) {
        setConstant(index, BaseType.INT, x, y, z, w);
    }

    @Entry
    public void vertexAttribI4ui(int index, int x, int y, int z, int w) {
        setConstant(index, BaseType.UINT, x, y, z, w);
    }

    @Entry
    public void vertexAttribI4iv(int index, Int32List values) {
        checkValue(values.length() >= 4, "too few values");
        setConstant(index, BaseType.INT, values.get(0), values.get(1), values.get(2), values.get(3));
    }

    @Entry
    public void vertexAttribI4uiv(int index, Uint32List values) {
        checkValue(values.length() >= 4, "too few values");
        setConstant(index, BaseType.UINT, values.get(0), values.get(1), values.get(2), values.get(3));
    }

    @Entry
    public Object getVertexAttrib(int index, int name) {
        checkIndex(index);
        GlVertexArray.Attribute attribute = vertexArrays.current.attributes[index];
        return switch (name) {
            case VERTEX_ATTRIB_ARRAY_BUFFER_BINDING -> attribute.buffer;
            case VERTEX_ATTRIB_ARRAY_ENABLED -> vertexArrays.current.isEnabled(index);
            case VERTEX_ATTRIB_ARRAY_SIZE -> attribute.format.size();
            case VERTEX_ATTRIB_ARRAY_STRIDE -> attribute.stride;
            case VERTEX_ATTRIB_ARRAY_TYPE -> attribute.type;
            case VERTEX_ATTRIB_ARRAY_NORMALIZED -> attribute.normalized;
            case CURRENT_VERTEX_ATTRIB -> ParameterValues.array(constantTypes[index], constants, 4 * index, 4);
            case VERTEX_ATTRIB_ARRAY_DIVISOR ->
                ParameterValues.when(
                        core.hasPromoted(Feature.INSTANCED_ARRAYS), ParameterValues.unsigned(attribute.divisor));
            case VERTEX_ATTRIB_ARRAY_INTEGER -> ParameterValues.when(core.webgl2, attribute.base != BaseType.FLOAT);
            default -> throw ParameterValues.unknownName();
        };
    }

    @Entry
    public long getVertexAttribOffset(int index, int name) {
        checkIndex(index);
        checkEnum(name == VERTEX_ATTRIB_ARRAY_POINTER, "invalid parameter name");
        return vertexArrays.current.attributes[index].offset;
    }

    private void setEnabled(int index, boolean on) {
        checkIndex(index);
        if (vertexArrays.current.isEnabled(index) != on) {
            vertexArrays.current.enabled ^= 1 << index;
            core.changes.attributesChanged();
        }
    }

    private void setFloats(int index, Float32List values, int size) {
        checkValue(values.length() >= size, "too few values");
        vertexAttrib4f(
                index,
                values.get(0),
                size > 1 ? values.get(1) : 0,
                size > 2 ? values.get(2) : 0,
                size > 3 ? values.get(3) : 1);
    }

    private void setConstant(int index, BaseType type, int x, int y, int z, int w) {
        checkIndex(index);
        constants[4 * index] = x;
        constants[4 * index + 1] = y;
        constants[4 * index + 2] = z;
        constants[4 * index + 3] = w;
        constantTypes[index] = type;
        core.changes.constantChanged(index);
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
        GlBuffer buffer = buffers.at(ARRAY_BUFFER);
        checkOperation(buffer != null || offset == 0, "no buffer is bound to ARRAY_BUFFER");
        GlVertexArray.Attribute attribute = vertexArrays.current.attributes[index];
        attribute.buffer = Lifetime.swap(attribute.buffer, buffer);
        attribute.format = format(component, size, normalized && type != FLOAT && type != HALF_FLOAT);
        attribute.type = type;
        attribute.normalized = normalized;
        attribute.base = base;
        attribute.stride = stride;
        attribute.offset = offset;
        core.changes.attributesChanged();
    }

    private AttributeFormat format(AttributeFormat.Component component, int size, boolean normalized) {
        int key = 8 * component.ordinal() + 2 * (size - 1) + (normalized ? 1 : 0);
        if (formats[key] == null) {
            formats[key] = new AttributeFormat(component, size, normalized);
        }
        return formats[key];
    }

    private AttributeFormat.Component component(int type) {
        checkEnum(core.webgl2 || type >= BYTE && type <= UNSIGNED_SHORT || type == FLOAT, "invalid type");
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
