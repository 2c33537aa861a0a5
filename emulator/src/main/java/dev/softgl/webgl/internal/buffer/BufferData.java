package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;

/** The calls that write, copy and read the bytes of buffers. */
public final class BufferData {
    private final Core core;
    private final TransformFeedbacks transformFeedbacks;
    private final Buffers buffers;

    public BufferData(Core core, TransformFeedbacks transformFeedbacks, Buffers buffers) {
        this.core = core;
        this.transformFeedbacks = transformFeedbacks;
        this.buffers = buffers;
    }

    @Entry
    public void bufferData(int target, long size, int usage) {
        allocate(checked(target, usage), size, usage);
    }

    @Entry
    public void bufferData(int target, BufferSource data, int usage) {
        replace(target, ViewRange.whole(data), usage);
    }

    @Entry
    public void bufferData(int target, ArrayBufferView view, int usage, long first, int count) {
        replace(target, ViewRange.of(view, first, count), usage);
    }

    @Entry
    public void bufferSubData(int target, long offset, BufferSource data) {
        update(target, offset, ViewRange.whole(data));
    }

    @Entry
    public void bufferSubData(int target, long offset, ArrayBufferView view, long first, int count) {
        update(target, offset, ViewRange.of(view, first, count));
    }

    @Entry
    public void copyBufferSubData(int readTarget, int writeTarget, long readOffset, long writeOffset, long size) {
        buffers.at(writeTarget);
        GlBuffer source = buffers.forAccess(readTarget);
        GlBuffer destination = buffers.forAccess(writeTarget);
        checkRange(source, readOffset, size);
        checkRange(destination, writeOffset, size);
        checkValue(source != destination || Math.abs(readOffset - writeOffset) >= size, "the ranges overlap");
        checkOperation(
                source.holdsIndices == destination.holdsIndices, "one buffer holds indices and the other does not");
        if (size > 0) {
            core.commands.copyBuffer(
                    source.number, (int) readOffset, destination.number, (int) writeOffset, (int) size);
        }
    }

    @Entry
    public void getBufferSubData(int target, long offset, ArrayBufferView view, long first, int count) {
        GlBuffer buffer = buffers.forAccess(target);
        checkOperation(
                target != TRANSFORM_FEEDBACK_BUFFER || !transformFeedbacks.current.active,
                "transform feedback is active");
        ViewRange range = ViewRange.of(view, first, count);
        checkRange(buffer, offset, range.length());
        int length = (int) range.length();
        if (length > 0) {
            int address = core.allocator.allocateScratch(length);
            try {
                core.commands.readBuffer(buffer.number, (int) offset, length, address);
                core.commands.finish();
                view.copyFromMemory(address, range.offset(), length);
            } finally {
                core.allocator.freeScratch(address);
            }
        }
    }

    private void replace(int target, ViewRange data, int usage) {
        GlBuffer buffer = checked(target, usage);
        if (data.length() == buffer.size && buffer.size <= Core.CHUNK_BYTES) {
            // One write replaces every byte, so the storage can stay, and with it the state that names it.
            transformFeedbacks.checkResizable(buffer);
            buffer.usage = usage;
        } else {
            allocate(buffer, data.length(), usage);
        }
        write(buffer, 0, data);
    }

    private void update(int target, long offset, ViewRange data) {
        GlBuffer buffer = buffers.forAccess(target);
        checkRange(buffer, offset, data.length());
        write(buffer, (int) offset, data);
    }

    private GlBuffer checked(int target, int usage) {
        boolean drawn = usage == STREAM_DRAW || usage == STATIC_DRAW || usage == DYNAMIC_DRAW;
        boolean readOrCopied = usage >= STREAM_DRAW && usage <= DYNAMIC_COPY && (usage & 3) != 3;
        checkEnum(drawn || readOrCopied && core.webgl2, "invalid usage");
        return buffers.forAccess(target);
    }

    private void allocate(GlBuffer buffer, long size, int usage) {
        checkValue(size >= 0, "negative size");
        transformFeedbacks.checkResizable(buffer);
        core.allocator.reserve(size, buffer.size);
        buffer.destroy();
        buffer.number = core.allocator.createBuffer((int) size);
        buffer.size = (int) size;
        buffer.usage = usage;
        core.changes.buffersChanged();
    }

    private void write(GlBuffer buffer, int offset, ViewRange data) {
        for (long done = 0; done < data.length(); done += Core.CHUNK_BYTES) {
            int length = (int) Math.min(Core.CHUNK_BYTES, data.length() - done);
            int address = core.commands.writeBuffer(buffer.number, offset + (int) done, length);
            data.source().copyToMemory(data.offset() + done, address, length);
        }
    }

    private static void checkRange(GlBuffer buffer, long offset, long length) {
        checkValue(offset >= 0 && length >= 0, "negative offset or size");
        checkValue(length <= buffer.size - offset, "the range reaches past the end of the buffer");
    }
}
