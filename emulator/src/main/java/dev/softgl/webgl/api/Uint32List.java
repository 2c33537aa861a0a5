package dev.softgl.webgl.api;

/** A Uint32Array or a sequence of numbers. */
public interface Uint32List {
    int length();

    int get(int index);
}
