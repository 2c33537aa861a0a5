package dev.softgl.webgl;

import dev.softgl.memory.Memory;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.Float32List;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A view that throws if the front asks for a byte outside it. */
record TypedArray(Memory memory, ArrayBufferView.Kind kind, ByteBuffer data) implements ArrayBufferView, Float32List {
    TypedArray(Memory memory, ArrayBufferView.Kind kind, int elements) {
        this(memory, kind, ByteBuffer.allocate(elements * kind.bytes()).order(ByteOrder.LITTLE_ENDIAN));
    }

    @Override
    public long byteLength() {
        return data.capacity();
    }

    @Override
    public void copyToMemory(long byteOffset, int address, int length) {
        for (int i = 0; i < length; i++) {
            memory.putByte(address + i, data.get(Math.toIntExact(byteOffset + i)));
        }
    }

    @Override
    public void copyFromMemory(int address, long byteOffset, int length) {
        for (int i = 0; i < length; i++) {
            data.put(Math.toIntExact(byteOffset + i), (byte) memory.getByte(address + i));
        }
    }

    @Override
    public int length() {
        return data.capacity() / 4;
    }

    @Override
    public float get(int index) {
        return data.getFloat(4 * index);
    }

    int[] unsignedBytes() {
        int[] values = new int[data.capacity()];
        Arrays.setAll(values, i -> data.get(i) & 0xff);
        return values;
    }
}
