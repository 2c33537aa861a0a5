package dev.softgl.webgl.api;

/** A Float32Array or a sequence of numbers. */
public interface Float32List {
    int length();

    float get(int index);

    /** Puts {@link Float#floatToIntBits} of so many values, from {@code first} on, at the start of an array. */
    default void copyBits(int first, int[] bits, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = Float.floatToIntBits(get(first + i));
        }
    }
}
