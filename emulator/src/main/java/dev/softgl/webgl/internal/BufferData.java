package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.webgl.api.ArrayBufferView;

/** The calls that write, copy and read the bytes of buffers. */
final class BufferData {
    private final Gl gl;

    BufferData(Gl gl) {
        this.gl = gl;
    }

    void allocate(int target, long size, int usage) {
        allocate(checked(target, usage), size, usage);
    }

    void bufferData(int target, ViewRange data, int usage) {
        Buffer buffer = checked(target, usage);
        allocate(buffer, data.length(), usage);
        write(buffer, 0, data);
    }

    void bufferSubData(int target, long offset, ViewRange data) {
        Buffer buffer = gl.buffers.forAccess(target);
        checkRange(buffer, offset, data.length());
        write(buffer, (int) offset, data);
    }

    void copyBufferSubData(int readTarget, int writeTarget, long readOffset, long writeOffset, long size) {
        gl.buffers.at(writeTarget);
        Buffer source = gl.buffers.forAccess(readTarget);
        Buffer destination = gl.buffers.forAccess(writeTarget);
        checkRange(source, readOffset, size);
        checkRange(destination, writeOffset, size);
        checkValue(source != destination || Math.abs(readOffset - writeOffset) >= size, "the ranges overlap");
        checkOperation(
                source.holdsIndices == destination.holdsIndices, "one buffer holds indices and the other does not");
        if (size > 0) {
            gl.commands.copyBuffer(source.number, (int) readOffset, destination.number, (int) writeOffset, (int) size);
        }
    }

    void getBufferSubData(int target, long offset, ArrayBufferView view, long first, int count) {
        Buffer buffer = gl.buffers.forAccess(target);
        checkOperation(
                target != TRANSFORM_FEEDBACK_BUFFER || !gl.transformFeedbacks.current.active,
                "transform feedback is active");
        ViewRange range = ViewRange.of(view, first, count);
        checkRange(buffer, offset, range.length());
        int length = (int) range.length();
        if (length > 0) {
            int address = gl.reads.allocateScratch(length);
            try {
                gl.commands.readBuffer(buffer.number, (int) offset, length, address);
                gl.commands.finish();
                view.copyFromMemory(address, range.offset(), length);
            } finally {
                gl.heap.free(address);
            }
        }
    }

    private Buffer checked(int target, int usage) {
        boolean drawn = usage == STREAM_DRAW || usage == STATIC_DRAW || usage == DYNAMIC_DRAW;
        boolean readOrCopied = usage >= STREAM_DRAW && usage <= DYNAMIC_COPY && (usage & 3) != 3;
        checkEnum(drawn || readOrCopied && gl.webgl2, "invalid usage");
        return gl.buffers.forAccess(target);
    }

    private void allocate(Buffer buffer, long size, int usage) {
        checkValue(size >= 0, "negative size");
        gl.transformFeedbacks.checkResizable(buffer);
        gl.resources.reserve(size, buffer.size);
        buffer.destroy();
        buffer.number = gl.resources.createBuffer((int) size);
        buffer.size = (int) size;
        buffer.usage = usage;
        gl.cache.buffersChanged();
    }

    private void write(Buffer buffer, int offset, ViewRange data) {
        for (long done = 0; done < data.length(); done += Gl.CHUNK_BYTES) {
            int length = (int) Math.min(Gl.CHUNK_BYTES, data.length() - done);
            int address = gl.commands.writeBuffer(buffer.number, offset + (int) done, length);
            data.source().copyToMemory(data.offset() + done, address, length);
        }
    }

    private static void checkRange(Buffer buffer, long offset, long length) {
        checkValue(offset >= 0 && length >= 0, "negative offset or size");
        checkValue(length <= buffer.size - offset, "the range reaches past the end of the buffer");
    }
}
