package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.command.Limits;

/** The binding points of buffers. */
final class Buffers {
    /** A vector's size, so that the pipeline may load one whole. */
    static final int UNIFORM_OFFSET_ALIGNMENT = 16;

    /** The generic binding points that are the context's. Indices are bound to the vertex array. */
    private static final int[] TARGETS = {
        ARRAY_BUFFER,
        UNIFORM_BUFFER,
        PIXEL_UNPACK_BUFFER,
        PIXEL_PACK_BUFFER,
        COPY_READ_BUFFER,
        COPY_WRITE_BUFFER,
        TRANSFORM_FEEDBACK_BUFFER
    };

    final BufferRange[] uniformRanges = BufferRange.array(Limits.UNIFORM_BLOCKS);

    private final Gl gl;
    private final Buffer[] bound = new Buffer[TARGETS.length];

    Buffers(Gl gl) {
        this.gl = gl;
    }

    /** The buffer at a binding point, or null. */
    Buffer at(int target) {
        return target == ELEMENT_ARRAY_BUFFER ? gl.vertexArrays.current.indices : bound[slot(target)];
    }

    /** The buffer at a binding point, for a call that reads or writes its bytes. */
    Buffer forAccess(int target) {
        Buffer buffer = at(target);
        checkOperation(buffer != null, "no buffer is bound");
        checkNotDoublyBound(buffer);
        return buffer;
    }

    /** WebGL 2, "Preventing undefined behavior with Transform Feedback". */
    void checkNotDoublyBound(Buffer buffer) {
        if (gl.transformFeedbacks.current.holds(buffer)) {
            boolean elsewhere = BufferRange.anyHolds(uniformRanges, buffer) || gl.vertexArrays.current.reads(buffer);
            for (int i = 0; i < TARGETS.length; i++) {
                elsewhere |= bound[i] == buffer && TARGETS[i] != TRANSFORM_FEEDBACK_BUFFER;
            }
            checkOperation(!elsewhere, "the buffer is bound both for transform feedback and for another use");
        }
    }

    void bindBuffer(int target, Buffer buffer) {
        if (target == ELEMENT_ARRAY_BUFFER) {
            claim(target, buffer);
            VertexArray array = gl.vertexArrays.current;
            array.indices = Lifetime.swap(array.indices, buffer);
        } else {
            int slot = slot(target);
            claim(target, buffer);
            bound[slot] = Lifetime.swap(bound[slot], buffer);
        }
    }

    void bindBufferBase(int target, int index, Buffer buffer) {
        bindIndexed(target, range(target, index), buffer, 0, 0);
    }

    void bindBufferRange(int target, int index, Buffer buffer, long offset, long size) {
        BufferRange range = range(target, index);
        checkValue(offset >= 0 && size >= 0, "negative offset or size");
        if (buffer != null) {
            checkValue(size > 0, "the size is 0");
            checkValue(
                    target == UNIFORM_BUFFER ? offset % UNIFORM_OFFSET_ALIGNMENT == 0 : (offset | size) % 4 == 0,
                    "the range is not aligned");
        }
        bindIndexed(target, range, buffer, offset, size);
    }

    BufferRange range(int target, int index) {
        checkEnum(target == UNIFORM_BUFFER || target == TRANSFORM_FEEDBACK_BUFFER, "invalid target");
        BufferRange[] ranges = target == UNIFORM_BUFFER ? uniformRanges : gl.transformFeedbacks.current.ranges;
        checkValue(index >= 0 && index < ranges.length, "no such binding point");
        return ranges[index];
    }

    void deleteBuffer(Buffer buffer) {
        if (Lifetime.isDeletable(gl, buffer)) {
            for (int i = 0; i < bound.length; i++) {
                if (bound[i] == buffer) {
                    bound[i] = Lifetime.swap(buffer, null);
                }
            }
            BufferRange.unbind(uniformRanges, buffer);
            BufferRange.unbind(gl.transformFeedbacks.current.ranges, buffer);
            gl.vertexArrays.current.detach(buffer);
            gl.cache.buffersChanged();
            buffer.lifetime().delete();
        }
    }

    Object getBufferParameter(int target, int name) {
        Buffer buffer = at(target);
        checkEnum(name == BUFFER_SIZE || name == BUFFER_USAGE, "invalid parameter name");
        checkOperation(buffer != null, "no buffer is bound");
        return name == BUFFER_SIZE ? buffer.size : buffer.usage;
    }

    private void bindIndexed(int target, BufferRange range, Buffer buffer, long offset, long size) {
        checkOperation(
                target == UNIFORM_BUFFER || !gl.transformFeedbacks.current.active, "transform feedback is active");
        bindBuffer(target, buffer);
        range.set(buffer, offset, size);
        if (target == UNIFORM_BUFFER) {
            gl.cache.blocksChanged();
        } else {
            gl.cache.buffersChanged();
        }
    }

    /** A buffer holds indices or other data for all its life (WebGL 2, "Buffer Object Binding"). */
    private void claim(int target, Buffer buffer) {
        if (buffer != null) {
            Lifetime.checkUsable(gl, buffer);
            if (!buffer.lifetime().everBound) {
                buffer.holdsIndices = target == ELEMENT_ARRAY_BUFFER;
            } else if (target != COPY_READ_BUFFER && target != COPY_WRITE_BUFFER) {
                checkOperation(
                        buffer.holdsIndices == (target == ELEMENT_ARRAY_BUFFER),
                        "a buffer cannot hold both indices and other data");
            }
        }
    }

    private int slot(int target) {
        for (int i = 0; i < (gl.webgl2 ? TARGETS.length : 1); i++) {
            if (TARGETS[i] == target) {
                return i;
            }
        }
        throw invalidEnum("invalid target");
    }
}
