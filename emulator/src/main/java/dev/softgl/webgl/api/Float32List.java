package dev.softgl.webgl.api;

/** A Float32Array or a sequence of numbers. */
public interface Float32List {
    int length();

    float get(int index);
}
