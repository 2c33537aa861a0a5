package dev.softgl.worker.wasm;

import dev.softgl.memory.Memory;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** The memory of this WebAssembly instance. */
final class LinearMemory implements Memory {
    @Override
    public int getByte(int address) {
        return Address.fromInt(address).getByte() & 0xff;
    }

    @Override
    public int getShort(int address) {
        return Address.fromInt(address).getChar();
    }

    @Override
    public int getInt(int address) {
        return Address.fromInt(address).getInt();
    }

    @Override
    public long getLong(int address) {
        return Address.fromInt(address).getLong();
    }

    @Override
    public void putByte(int address, int value) {
        Address.fromInt(address).putByte((byte) value);
    }

    @Override
    public void putShort(int address, int value) {
        Address.fromInt(address).putChar((char) value);
    }

    @Override
    public void putInt(int address, int value) {
        Address.fromInt(address).putInt(value);
    }

    @Override
    public void copy(int from, int to, int length) {
        Address.moveMemoryBlock(Address.fromInt(from), Address.fromInt(to), length);
    }

    @Override
    public void fill(int address, int length, int value) {
        Address.fill(Address.fromInt(address), (byte) value, length);
    }

    @Override
    public boolean reserve(int end) {
        return grow(end);
    }

    @Import(module = "memory", name = "reserve")
    private static native boolean grow(int end);
}
