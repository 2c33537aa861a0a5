package dev.softgl.jvm.engine;

import dev.softgl.memory.Memory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Memory in an array of words: a kernel reads one with a single instruction, and HotSpot has nothing to inline. */
public final class WordMemory implements Memory {
    private static final int MAX_WORDS = 1 << 29;

    private int[] words = new int[1 << 14];

    /** Valid until the memory next grows. */
    int[] words() {
        return words;
    }

    @Override
    public int getByte(int address) {
        return Intrinsics.loadByte(words, address);
    }

    @Override
    public int getShort(int address) {
        return Intrinsics.loadShort(words, address);
    }

    @Override
    public int getInt(int address) {
        return Intrinsics.load(words, address);
    }

    @Override
    public void putByte(int address, int value) {
        Intrinsics.storeByte(words, address, value);
    }

    @Override
    public void putShort(int address, int value) {
        Intrinsics.storeShort(words, address, value);
    }

    @Override
    public void putInt(int address, int value) {
        Intrinsics.store(words, address, value);
    }

    @Override
    public void copy(int from, int to, int length) {
        Intrinsics.copy(words, from, to, length);
    }

    @Override
    public void fill(int address, int length, int value) {
        int head = Math.min(length, -address & 3);
        int tail = length - head & 3;
        Arrays.fill(words, address + head >>> 2, address + length - tail >>> 2, (value & 0xff) * 0x01010101);
        for (int i = 0; i < head + tail; i++) {
            putByte(i < head ? address + i : address + length - 1 - (i - head), value);
        }
    }

    @Override
    public boolean reserve(int end) {
        int needed = end + 3 >>> 2;
        if (needed > words.length) {
            return grow(Math.min(MAX_WORDS, Math.max(needed, words.length / 2 * 3))) || grow(needed);
        }
        return true;
    }

    private boolean grow(int length) {
        try {
            words = Arrays.copyOf(words, length);
            return true;
        } catch (OutOfMemoryError full) {
            return false;
        }
    }

    /** Copies the buffer's remaining bytes in. */
    public void write(int address, ByteBuffer source) {
        ByteBuffer bytes = source.slice().order(ByteOrder.LITTLE_ENDIAN);
        int whole = (address & 3) == 0 ? bytes.limit() / 4 : 0;
        bytes.asIntBuffer().get(words, address >>> 2, whole);
        for (int i = 4 * whole; i < bytes.limit(); i++) {
            putByte(address + i, bytes.get(i));
        }
    }

    /** Fills the buffer's remaining bytes. */
    public void read(int address, ByteBuffer target) {
        ByteBuffer bytes = target.slice().order(ByteOrder.LITTLE_ENDIAN);
        int whole = (address & 3) == 0 ? bytes.limit() / 4 : 0;
        bytes.asIntBuffer().put(words, address >>> 2, whole);
        for (int i = 4 * whole; i < bytes.limit(); i++) {
            bytes.put(i, (byte) getByte(address + i));
        }
    }
}
