package dev.softgl.render;

import dev.softgl.command.Limits;

/** What flows back from a renderer to its host. */
public interface Output {
    /** A presented frame: RGBA8 rows without gaps, top row first, alpha as drawn. The memory lasts for the call. */
    void frame(int address, int width, int height);

    /**
     * For an occlusion query, 1 if a sample passed and 0 if none did. For a timer, microseconds or {@link Limits#UNTIMED}. So the
     * greatest result of the renderers that shared the work is that of the whole.
     */
    void queryResult(int query, int result);
}
