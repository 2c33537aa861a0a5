package dev.softgl.webgl.api;

/** A typed array or a DataView. Offsets count from the start of the view. */
public interface ArrayBufferView extends BufferSource {
    Kind kind();

    /** Copies bytes out of the linear memory of the context's heap. */
    void copyFromMemory(int address, long byteOffset, int length);

    /** The class of the view. */
    enum Kind {
        INT8(1),
        UINT8(1),
        UINT8_CLAMPED(1),
        INT16(2),
        UINT16(2),
        INT32(4),
        UINT32(4),
        FLOAT16(2),
        FLOAT32(4),
        FLOAT64(8),
        BIG_INT64(8),
        BIG_UINT64(8),
        DATA_VIEW(1);

        private final int bytes;

        Kind(int bytes) {
            this.bytes = bytes;
        }

        /** The size of an element. */
        public int bytes() {
            return bytes;
        }
    }
}
