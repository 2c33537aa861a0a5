package dev.softgl.webgl.internal.buffer;

import dev.softgl.webgl.internal.core.Lifetime;

/** An indexed binding point. */
public final class BufferRange {
    public GlBuffer buffer;
    public long offset;
    /** 0 for the whole buffer, whatever its size comes to be. */
    public long size;

    static BufferRange[] array(int length) {
        BufferRange[] ranges = new BufferRange[length];
        for (int i = 0; i < length; i++) {
            ranges[i] = new BufferRange();
        }
        return ranges;
    }

    static boolean anyHolds(BufferRange[] ranges, GlBuffer buffer) {
        for (BufferRange range : ranges) {
            if (range.buffer == buffer) {
                return true;
            }
        }
        return false;
    }

    static void unbind(BufferRange[] ranges, GlBuffer buffer) {
        for (BufferRange range : ranges) {
            if (range.buffer == buffer) {
                range.set(null, 0, 0);
            }
        }
    }

    void set(GlBuffer next, long nextOffset, long nextSize) {
        buffer = Lifetime.swap(buffer, next);
        offset = next == null ? 0 : nextOffset;
        size = next == null ? 0 : nextSize;
    }

    /** The bytes of the range that lie inside the buffer. */
    public long available() {
        long rest = buffer == null ? 0 : Math.max(0, buffer.size - offset);
        return size == 0 ? rest : Math.min(size, rest);
    }
}
