package dev.softgl.jvm;

import dev.softgl.jvm.host.JvmMachine;
import dev.softgl.jvm.host.View;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import java.nio.ByteBuffer;

/** What a typed array is to a page. A {@link WebGLCanvas} makes one, and only its context may be given it. */
public sealed class TypedArray extends View {
    TypedArray(JvmMachine machine, Kind kind, ByteBuffer bytes) {
        super(machine, kind, bytes);
    }

    /** Its bytes, shared and little-endian. */
    public final ByteBuffer buffer() {
        return bytes.duplicate().order(bytes.order());
    }

    /** Its elements. */
    public final int length() {
        return bytes.limit() / kind().bytes();
    }

    /** A Float32Array, which uniforms take too. */
    public static final class Floats extends TypedArray implements Float32List {
        Floats(JvmMachine machine, ByteBuffer bytes) {
            super(machine, Kind.FLOAT32, bytes);
        }

        @Override
        public float get(int index) {
            return bytes.getFloat(4 * index);
        }
    }

    /** An Int32Array, which uniforms take too. */
    public static final class Ints extends TypedArray implements Int32List, Uint32List {
        Ints(JvmMachine machine, ByteBuffer bytes) {
            super(machine, Kind.INT32, bytes);
        }

        @Override
        public int get(int index) {
            return bytes.getInt(4 * index);
        }
    }
}
