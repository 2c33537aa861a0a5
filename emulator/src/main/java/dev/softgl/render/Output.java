package dev.softgl.render;

import dev.softgl.command.Limits;

/** What flows back from a renderer to its host. */
public interface Output {
    /**
     * A presented frame, whose memory lasts for the call.
     *
     * @param changed the tiles that may differ from those of the frame before it
     */
    void frame(Frame frame, TileSet changed);

    /**
     * For an occlusion query, 1 if a sample passed and 0 if none did. For a timer, microseconds or {@link Limits#UNTIMED}. So the
     * greatest result of the renderers that shared the work is that of the whole.
     */
    void queryResult(int query, int result);
}
