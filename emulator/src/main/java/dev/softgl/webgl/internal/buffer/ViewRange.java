package dev.softgl.webgl.internal.buffer;

import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;

/** Bytes of a buffer source. */
public record ViewRange(BufferSource source, long offset, long length) {
    static ViewRange whole(BufferSource source) {
        checkValue(source != null, "the data is null");
        return new ViewRange(source, 0, source.byteLength());
    }

    /** Elements of a view; all the rest, if the unsigned {@code count} is 0. */
    public static ViewRange of(ArrayBufferView view, long first, int count) {
        int size = view.kind().bytes();
        long elements = view.byteLength() / size;
        checkValue(first >= 0 && first <= elements, "the offset is past the end of the array");
        long taken = count == 0 ? elements - first : count & 0xffffffffL;
        checkValue(taken <= elements - first, "the length reaches past the end of the array");
        return new ViewRange(view, first * size, taken * size);
    }
}
