package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkOperation;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;

/** Checks and sends the sources of attributes and indices. It leaves out what the renderer already has. */
final class VertexFeed {
    /** In place of a buffer's number: the renderer has the location's constant, or nothing that can be relied on. */
    private static final int CONSTANT = -1;

    private static final int UNKNOWN = 0;
    private static final long UNLIMITED = Long.MAX_VALUE;

    /** How many vertices and instances the buffers that the program reads have room for. */
    long vertexLimit;

    long instanceLimit;

    private final Gl gl;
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

    VertexFeed(Gl gl) {
        this.gl = gl;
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

    void sendIndices(Buffer buffer, int bytes) {
        if (indexBuffer != buffer.number || indexBytes != bytes) {
            indexBuffer = buffer.number;
            indexBytes = bytes;
            gl.commands.setIndices(indexBuffer, bytes, gl.webgl2);
        }
    }

    void sendAttributes(Executable executable) {
        VertexArray array = gl.vertexArrays.current;
        vertexLimit = UNLIMITED;
        instanceLimit = UNLIMITED;

        for (int rest = array.enabled | executable.attributeMask; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            VertexArray.Attribute attribute = array.attributes[location];
            BaseType declared = executable.attributeTypes[location];
            boolean enabled = array.isEnabled(location);
            checkOperation(!enabled || attribute.buffer != null, "an enabled attribute has no buffer");
            if (declared != null) {
                checkOperation(
                        declared == (enabled ? attribute.base : gl.vertexArrays.constantTypes[location]),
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
                gl.webgl2 || vertexLimit != UNLIMITED || instanceLimit == UNLIMITED,
                "every array that the program reads has a divisor");
    }

    private void sendArray(int location, VertexArray.Attribute attribute) {
        Buffer buffer = attribute.buffer;
        checkOperation(
                !gl.webgl2 || !gl.transformFeedbacks.current.holds(buffer),
                "an attribute's buffer is bound for transform feedback");
        int bytes = attribute.format.bytes();
        int stride = attribute.stride == 0 ? bytes : attribute.stride;
        long values = attribute.offset > buffer.size - bytes
                ? 0
                : (buffer.size - bytes - (int) attribute.offset) / stride + 1;
        if (attribute.divisor == 0) {
            vertexLimit = Math.min(vertexLimit, values);

        } else {
            instanceLimit = Math.min(instanceLimit, values * Values.unsigned(attribute.divisor));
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
            gl.commands.setAttribute(location, old.buffer, old.offset, stride, divisor, old.format);
        }
    }

    private void sendConstant(int location) {
        if (sent[location].buffer != CONSTANT) {
            sent[location].buffer = CONSTANT;
            int[] words = gl.vertexArrays.constants;
            int first = 4 * location;
            gl.commands.setConstantAttribute(
                    location, words[first], words[first + 1], words[first + 2], words[first + 3]);
        }
    }
}
