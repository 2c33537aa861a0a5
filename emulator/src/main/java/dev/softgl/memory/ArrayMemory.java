package dev.softgl.memory;

import java.util.Arrays;

/** Memory in a Java array, for the JVM. */
public final class ArrayMemory implements Memory {
    private byte[] bytes = new byte[1 << 16];

    /** The backing array, valid until the memory next grows. */
    public byte[] array() {
        return bytes;
    }

    @Override
    public int getByte(int address) {
        return bytes[address] & 0xff;
    }

    @Override
    public int getShort(int address) {
        return getByte(address) | getByte(address + 1) << 8;
    }

    @Override
    public int getInt(int address) {
        return getShort(address) | getShort(address + 2) << 16;
    }

    @Override
    public void putByte(int address, int value) {
        bytes[address] = (byte) value;
    }

    @Override
    public void putShort(int address, int value) {
        putByte(address, value);
        putByte(address + 1, value >> 8);
    }

    @Override
    public void putInt(int address, int value) {
        putShort(address, value);
        putShort(address + 2, value >> 16);
    }

    @Override
    public void copy(int from, int to, int length) {
        System.arraycopy(bytes, from, bytes, to, length);
    }

    @Override
    public void fill(int address, int length, int value) {
        Arrays.fill(bytes, address, address + length, (byte) value);
    }

    @Override
    public boolean reserve(int end) {
        if (end > bytes.length) {
            try {
                bytes = Arrays.copyOf(bytes, (int) Math.min(Heap.LIMIT, Math.max(end, bytes.length * 3L / 2)));
            } catch (OutOfMemoryError e) {
                return false;
            }
        }
        return end <= bytes.length;
    }
}
