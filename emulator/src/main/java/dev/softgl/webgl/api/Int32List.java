package dev.softgl.webgl.api;

/** An Int32Array or a sequence of numbers. */
public interface Int32List {
    int length();

    int get(int index);
}
