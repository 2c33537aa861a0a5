package dev.softgl.browser;

import dev.softgl.webgl.api.ArrayBufferView;
import org.teavm.interop.Import;

/** The ArrayBuffer or view of the current call. Its bytes stay in JavaScript until the front asks for a range. */
final class HostBuffer implements ArrayBufferView {
    private Kind kind;
    private long byteLength;

    HostBuffer open(Kind newKind, long newByteLength) {
        kind = newKind;
        byteLength = newByteLength;
        return this;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public long byteLength() {
        return byteLength;
    }

    @Override
    public void copyToMemory(long byteOffset, int address, int length) {
        read(byteOffset, address, length);
    }

    @Override
    public void copyFromMemory(int address, long byteOffset, int length) {
        write(address, byteOffset, length);
    }

    @Import(module = "arguments", name = "readBuffer")
    private static native void read(double byteOffset, int address, int length);

    @Import(module = "arguments", name = "writeBuffer")
    private static native void write(int address, double byteOffset, int length);
}
