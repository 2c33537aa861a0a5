package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.internal.buffer.GlBuffer;
import dev.softgl.webgl.internal.buffer.GlVertexArray;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.buffer.VertexArrays;
import dev.softgl.webgl.internal.buffer.VertexAttributes;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.program.Executable;

/** Checks and sends the sources of attributes and indices. It leaves out what the renderer already has. */
public final class VertexFeed {
    /** In place of a buffer's number: the renderer has the location's constant, or nothing that can be relied on. */
    private static final int CONSTANT = -1;

    private static final int UNKNOWN = 0;
    private static final long UNLIMITED = Long.MAX_VALUE;

    /** How many vertices and instances the buffers that the program reads have room for. */
    long vertexLimit;

    long instanceLimit;

    private final Core core;
    private final VertexArrays vertexArrays;
    private final TransformFeedbacks transformFeedbacks;
    private final VertexAttributes attributes;
    private final Sent[] sent = new Sent[Limits.ATTRIBUTES];
    private int indexBuffer;
    private int indexBytes;

    private static final class Sent {
        int buffer;
        int offset;
        int stride;
        int divisor;
        AttributeFormat format;
    }

    public VertexFeed(
            Core core, VertexArrays vertexArrays, TransformFeedbacks transformFeedbacks, VertexAttributes attributes) {
        this.core = core;
        this.vertexArrays = vertexArrays;
        this.transformFeedbacks = transformFeedbacks;
        this.attributes = attributes;
        for (int i = 0; i < sent.length; i++) {
            sent[i] = new Sent();
        }
    }

    void forgetConstant(int location) {
        if (sent[location].buffer == CONSTANT) {
            sent[location].buffer = UNKNOWN;
        }
    }

    void forgetBuffer(int number) {
        for (Sent attribute : sent) {
            if (attribute.buffer == number) {
                attribute.buffer = UNKNOWN;
            }
        }
        if (indexBuffer == number) {
            indexBuffer = UNKNOWN;
        }
    }

    void sendIndices(GlBuffer buffer, int bytes) {
        if (indexBuffer != buffer.number || indexBytes != bytes) {
            indexBuffer = buffer.number;
            indexBytes = bytes;
            core.commands.setIndices(indexBuffer, bytes, core.webgl2);
        }
    }

    void sendAttributes(Executable executable) {
        GlVertexArray array = vertexArrays.current;
        vertexLimit = UNLIMITED;
        instanceLimit = UNLIMITED;

        for (int rest = array.enabled | executable.attributeMask; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            GlVertexArray.Attribute attribute = array.attributes[location];
            BaseType declared = executable.attributeTypes[location];
            boolean enabled = array.isEnabled(location);
            checkOperation(!enabled || attribute.buffer != null, "an enabled attribute has no buffer");
            if (declared != null) {
                checkOperation(
                        declared == (enabled ? attribute.base : attributes.constantTypes[location]),
                        "an attribute is not of the type that the shader declares");
                if (enabled) {
                    sendArray(location, attribute);
                } else {
                    sendConstant(location);
                }
            }
        }
        // ANGLE_instanced_arrays: WebGL 1 wants an array that advances by vertex beside those that advance by instance.
        checkOperation(
                core.webgl2 || vertexLimit != UNLIMITED || instanceLimit == UNLIMITED,
                "every array that the program reads has a divisor");
    }

    private void sendArray(int location, GlVertexArray.Attribute attribute) {
        GlBuffer buffer = attribute.buffer;
        checkOperation(
                !core.webgl2 || !transformFeedbacks.current.holds(buffer),
                "an attribute's buffer is bound for transform feedback");
        int bytes = attribute.format.bytes();
        int stride = attribute.stride == 0 ? bytes : attribute.stride;
        long values = attribute.offset > buffer.size - bytes
                ? 0
                : (buffer.size - bytes - (int) attribute.offset) / stride + 1;
        if (attribute.divisor == 0) {
            vertexLimit = Math.min(vertexLimit, values);

        } else {
            instanceLimit = Math.min(instanceLimit, values * ParameterValues.unsigned(attribute.divisor));
        }
        // No draw has more instances than the largest int, so a divisor beyond it acts as that one.
        int divisor = attribute.divisor < 0 ? Integer.MAX_VALUE : attribute.divisor;
        Sent old = sent[location];
        if (values > 0
                && (old.buffer != buffer.number
                        || old.offset != attribute.offset
                        || old.stride != stride
                        || old.divisor != divisor
                        || old.format != attribute.format)) {
            old.buffer = buffer.number;
            old.offset = (int) attribute.offset;
            old.stride = stride;
            old.divisor = divisor;
            old.format = attribute.format;
            core.commands.setAttribute(location, old.buffer, old.offset, stride, divisor, old.format);
        }
    }

    private void sendConstant(int location) {
        if (sent[location].buffer != CONSTANT) {
            sent[location].buffer = CONSTANT;
            int[] words = attributes.constants;
            int first = 4 * location;
            core.commands.setConstantAttribute(
                    location, words[first], words[first + 1], words[first + 2], words[first + 3]);
        }
    }
}
