package dev.softgl.jvm.host;

import dev.softgl.webgl.api.ArrayBufferView;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A typed array over the remaining bytes of a buffer. */
public class View implements ArrayBufferView {
    protected final ByteBuffer bytes;

    private final JvmMachine machine;
    private final Kind kind;

    public View(JvmMachine machine, Kind kind, ByteBuffer bytes) {
        this.machine = machine;
        this.kind = kind;
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public final Kind kind() {
        return kind;
    }

    @Override
    public final long byteLength() {
        return bytes.limit();
    }

    @Override
    public final void copyToMemory(long byteOffset, int address, int length) {
        machine.memory.write(address, bytes.slice((int) byteOffset, length));
    }

    @Override
    public final void copyFromMemory(int address, long byteOffset, int length) {
        machine.memory.read(address, bytes.slice((int) byteOffset, length));
    }
}
