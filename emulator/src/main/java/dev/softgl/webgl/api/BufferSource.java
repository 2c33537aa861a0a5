package dev.softgl.webgl.api;

/** An ArrayBuffer or a view of one. The front asks only for ranges inside it. */
public interface BufferSource {
    long byteLength();

    /** Copies bytes into the linear memory of the context's heap. */
    void copyToMemory(long byteOffset, int address, int length);
}
