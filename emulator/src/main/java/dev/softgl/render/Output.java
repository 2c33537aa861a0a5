package dev.softgl.render;

/** What flows back from a renderer to its host. */
public interface Output {
    /** A presented frame: RGBA8 rows without gaps, top row first, alpha as drawn. The memory lasts for the call. */
    void frame(int address, int width, int height);

    void queryResult(int query, boolean anySamplesPassed);
}
