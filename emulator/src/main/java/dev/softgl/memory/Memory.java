package dev.softgl.memory;

/** Little-endian linear memory. Each host implements it. Addresses are below 2^31 and need no alignment. */
public interface Memory {
    /** The unsigned byte at the address. */
    int getByte(int address);

    /** The unsigned 16 bits at the address. */
    int getShort(int address);

    int getInt(int address);

    void putByte(int address, int value);

    void putShort(int address, int value);

    void putInt(int address, int value);

    /** Copies bytes; the ranges may overlap. */
    void copy(int from, int to, int length);

    void fill(int address, int length, int value);

    /** Grows the memory so that it holds every address below {@code end}, and returns whether it could. New bytes are 0. */
    boolean reserve(int end);

    default long getLong(int address) {
        return (long) getInt(address + 4) << 32 | getInt(address) & 0xffffffffL;
    }

    default boolean isZeros(int address, int length) {
        int at = 0;
        for (; at + 4 * Long.BYTES <= length; at += 4 * Long.BYTES) {
            int first = address + at;
            if ((getLong(first) | getLong(first + 8) | getLong(first + 16) | getLong(first + 24)) != 0) {
                return false;
            }
        }
        while (at < length && getByte(address + at) == 0) {
            at++;
        }
        return at == length;
    }

    default float getFloat(int address) {
        return Float.intBitsToFloat(getInt(address));
    }

    default void putFloat(int address, float value) {
        putInt(address, Float.floatToRawIntBits(value));
    }
}
