package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;
import dev.softgl.webgl.api.WebGLBuffer;

/** The entry points for buffers. */
interface BufferCalls extends Calls {
    @Override
    default void bindBuffer(int target, WebGLBuffer buffer) {
        try {
            live().buffers.bindBuffer(target, (Buffer) buffer);
        } catch (RuntimeException failure) {
            fail("bindBuffer", failure);
        }
    }

    @Override
    default void bindBufferBase(int target, int index, WebGLBuffer buffer) {
        try {
            live().buffers.bindBufferBase(target, index, (Buffer) buffer);
        } catch (RuntimeException failure) {
            fail("bindBufferBase", failure);
        }
    }

    @Override
    default void bindBufferRange(int target, int index, WebGLBuffer buffer, long offset, long size) {
        try {
            live().buffers.bindBufferRange(target, index, (Buffer) buffer, offset, size);
        } catch (RuntimeException failure) {
            fail("bindBufferRange", failure);
        }
    }

    @Override
    default void bufferData(int target, long size, int usage) {
        try {
            live().bufferData.allocate(target, size, usage);
        } catch (RuntimeException failure) {
            fail("bufferData", failure);
        }
    }

    @Override
    default void bufferData(int target, BufferSource data, int usage) {
        try {
            live().bufferData.bufferData(target, ViewRange.whole(data), usage);
        } catch (RuntimeException failure) {
            fail("bufferData", failure);
        }
    }

    @Override
    default void bufferData(int target, ArrayBufferView srcData, int usage, long srcOffset, int length) {
        try {
            live().bufferData.bufferData(target, ViewRange.of(srcData, srcOffset, length), usage);
        } catch (RuntimeException failure) {
            fail("bufferData", failure);
        }
    }

    @Override
    default void bufferSubData(int target, long offset, BufferSource data) {
        try {
            live().bufferData.bufferSubData(target, offset, ViewRange.whole(data));
        } catch (RuntimeException failure) {
            fail("bufferSubData", failure);
        }
    }

    @Override
    default void bufferSubData(int target, long dstByteOffset, ArrayBufferView srcData, long srcOffset, int length) {
        try {
            live().bufferData.bufferSubData(target, dstByteOffset, ViewRange.of(srcData, srcOffset, length));
        } catch (RuntimeException failure) {
            fail("bufferSubData", failure);
        }
    }

    @Override
    default void copyBufferSubData(int readTarget, int writeTarget, long readOffset, long writeOffset, long size) {
        try {
            live().bufferData.copyBufferSubData(readTarget, writeTarget, readOffset, writeOffset, size);
        } catch (RuntimeException failure) {
            fail("copyBufferSubData", failure);
        }
    }

    @Override
    default WebGLBuffer createBuffer() {
        return new Buffer(context().current());
    }

    @Override
    default void deleteBuffer(WebGLBuffer buffer) {
        try {
            live().buffers.deleteBuffer((Buffer) buffer);
        } catch (RuntimeException failure) {
            fail("deleteBuffer", failure);
        }
    }

    @Override
    default Object getBufferParameter(int target, int pname) {
        try {
            return live().buffers.getBufferParameter(target, pname);
        } catch (RuntimeException failure) {
            fail("getBufferParameter", failure);
            return null;
        }
    }

    @Override
    default void getBufferSubData(
            int target, long srcByteOffset, ArrayBufferView dstBuffer, long dstOffset, int length) {
        try {
            live().bufferData.getBufferSubData(target, srcByteOffset, dstBuffer, dstOffset, length);
        } catch (RuntimeException failure) {
            fail("getBufferSubData", failure);
        }
    }

    @Override
    default boolean isBuffer(WebGLBuffer buffer) {
        try {
            return Lifetime.exists(live(), (Buffer) buffer);
        } catch (RuntimeException failure) {
            fail("isBuffer", failure);
            return false;
        }
    }
}
