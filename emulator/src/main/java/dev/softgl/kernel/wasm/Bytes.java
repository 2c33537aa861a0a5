package dev.softgl.kernel.wasm;

import dev.softgl.memory.Memory;
import java.util.Arrays;

/** A growing array of bytes, with WebAssembly's encodings. */
final class Bytes {
    private byte[] bytes = new byte[256];
    private int length;

    int length() {
        return length;
    }

    int hash() {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + bytes[i];
        }
        return hash;
    }

    void copyTo(Memory memory, int address) {
        int i = 0;
        for (; i + 4 <= length; i += 4) {
            memory.putInt(
                    address + i,
                    bytes[i] & 0xff | (bytes[i + 1] & 0xff) << 8 | (bytes[i + 2] & 0xff) << 16 | bytes[i + 3] << 24);
        }
        for (; i < length; i++) {
            memory.putByte(address + i, bytes[i]);
        }
    }

    void truncate(int newLength) {
        length = newLength;
    }

    Bytes add(int value) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) value;
        return this;
    }

    Bytes addAll(int... values) {
        for (int value : values) {
            add(value);
        }
        return this;
    }

    Bytes append(Bytes other) {
        if (length + other.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length + other.length);
        }
        System.arraycopy(other.bytes, 0, bytes, length, other.length);
        length += other.length;
        return this;
    }

    /** For a few bytes, which a loop copies sooner than {@code arraycopy} does. */
    void append(Bytes other, int from, int to) {
        for (int i = from; i < to; i++) {
            add(other.bytes[i]);
        }
    }

    Bytes word(int value) {
        return add(value).add(value >> 8).add(value >> 16).add(value >> 24);
    }

    Bytes unsigned(int value) {
        int rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            add(rest | 0x80);
        }
        return add(rest);
    }

    Bytes signed(int value) {
        int rest = value;
        for (; rest < -64 || rest > 63; rest >>= 7) {
            add(rest | 0x80);
        }
        return add(rest & 0x7f);
    }

    /** An ASCII name. */
    Bytes name(String text) {
        unsigned(text.length());
        for (int i = 0; i < text.length(); i++) {
            add(text.charAt(i));
        }
        return this;
    }

    Bytes sized(Bytes content) {
        return unsigned(content.length).append(content);
    }

    Bytes simd(int opcode) {
        return add(0xfd).unsigned(opcode);
    }

    /** The alignment, which promises nothing, and the offset of a memory instruction. */
    Bytes offset(int offset) {
        return add(0).unsigned(offset);
    }
}
