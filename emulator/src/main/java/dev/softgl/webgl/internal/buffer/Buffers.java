package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.Limits;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;

/** The binding points of buffers. */
public final class Buffers {
    /** A vector's size, so that the pipeline may load one whole. */
    public static final int UNIFORM_OFFSET_ALIGNMENT = 16;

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

    public final BufferRange[] uniformRanges = BufferRange.array(Limits.UNIFORM_BLOCKS);

    private final Core core;
    private final VertexArrays vertexArrays;
    private final TransformFeedbacks transformFeedbacks;
    private final GlBuffer[] bound = new GlBuffer[TARGETS.length];

    public Buffers(Core core, VertexArrays vertexArrays, TransformFeedbacks transformFeedbacks) {
        this.core = core;
        this.vertexArrays = vertexArrays;
        this.transformFeedbacks = transformFeedbacks;
    }

    /** The buffer at a binding point, or null. */
    public GlBuffer at(int target) {
        return target == ELEMENT_ARRAY_BUFFER ? vertexArrays.current.indices : bound[slot(target)];
    }

    /** The buffer at a binding point, for a call that reads or writes its bytes. */
    public GlBuffer forAccess(int target) {
        GlBuffer buffer = at(target);
        checkOperation(buffer != null, "no buffer is bound");
        checkNotDoublyBound(buffer);
        return buffer;
    }

    /** WebGL 2, "Preventing undefined behavior with Transform Feedback". */
    public void checkNotDoublyBound(GlBuffer buffer) {
        if (transformFeedbacks.current.holds(buffer)) {
            boolean elsewhere = BufferRange.anyHolds(uniformRanges, buffer) || vertexArrays.current.reads(buffer);
            for (int i = 0; i < TARGETS.length; i++) {
                elsewhere |= bound[i] == buffer && TARGETS[i] != TRANSFORM_FEEDBACK_BUFFER;
            }
            checkOperation(!elsewhere, "the buffer is bound both for transform feedback and for another use");
        }
    }

    @Entry
    public void bindBuffer(int target, GlBuffer buffer) {
        if (target == ELEMENT_ARRAY_BUFFER) {
            claim(target, buffer);
            GlVertexArray array = vertexArrays.current;
            array.indices = Lifetime.swap(array.indices, buffer);
        } else {
            int slot = slot(target);
            claim(target, buffer);
            bound[slot] = Lifetime.swap(bound[slot], buffer);
        }
    }

    @Entry
    public void bindBufferBase(int target, int index, GlBuffer buffer) {
        bindIndexed(target, range(target, index), buffer, 0, 0);
    }

    @Entry
    public void bindBufferRange(int target, int index, GlBuffer buffer, long offset, long size) {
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

    public BufferRange range(int target, int index) {
        checkEnum(target == UNIFORM_BUFFER || target == TRANSFORM_FEEDBACK_BUFFER, "invalid target");
        BufferRange[] ranges = target == UNIFORM_BUFFER ? uniformRanges : transformFeedbacks.current.ranges;
        checkValue(index >= 0 && index < ranges.length, "no such binding point");
        return ranges[index];
    }

    @Entry
    public boolean isBuffer(GlBuffer buffer) {
        return Lifetime.exists(core, buffer);
    }

    @Entry
    public void deleteBuffer(GlBuffer buffer) {
        if (Lifetime.isDeletable(core, buffer)) {
            for (int i = 0; i < bound.length; i++) {
                if (bound[i] == buffer) {
                    bound[i] = Lifetime.swap(buffer, null);
                }
            }
            BufferRange.unbind(uniformRanges, buffer);
            BufferRange.unbind(transformFeedbacks.current.ranges, buffer);
            vertexArrays.current.detach(buffer);
            core.changes.buffersChanged();
            buffer.lifetime().delete();
        }
    }

    @Entry
    public Object getBufferParameter(int target, int name) {
        GlBuffer buffer = at(target);
        checkEnum(name == BUFFER_SIZE || name == BUFFER_USAGE, "invalid parameter name");
        checkOperation(buffer != null, "no buffer is bound");
        return name == BUFFER_SIZE ? buffer.size : buffer.usage;
    }

    private void bindIndexed(int target, BufferRange range, GlBuffer buffer, long offset, long size) {
        checkOperation(target == UNIFORM_BUFFER || !transformFeedbacks.current.active, "transform feedback is active");
        bindBuffer(target, buffer);
        range.set(buffer, offset, size);
        if (target == UNIFORM_BUFFER) {
            core.changes.blocksChanged();
        } else {
            core.changes.buffersChanged();
        }
    }

    /** A buffer holds indices or other data for all its life (WebGL 2, "Buffer Object Binding"). */
    private void claim(int target, GlBuffer buffer) {
        if (buffer != null) {
            Lifetime.checkUsable(core, buffer);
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
        for (int i = 0; i < (core.webgl2 ? TARGETS.length : 1); i++) {
            if (TARGETS[i] == target) {
                return i;
            }
        }
        throw invalidEnum("invalid target");
    }
}
