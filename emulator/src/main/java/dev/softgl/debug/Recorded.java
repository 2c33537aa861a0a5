package dev.softgl.debug;

import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.render.Renderer;

/**
 * Recorded commands: one of the page's draws, clears and blits, or a run of others.
 *
 * @param call null for such a run
 */
record Recorded(int address, int length, Call call) {
    /** What the page asked for. {@code caller} is the number under which the host has its stack. */
    sealed interface Call {
        int caller();

        boolean isOnCanvas();
    }

    /** {@code first} is the first vertex, or the place of the first index. */
    record Draw(
            int caller,
            boolean isOnCanvas,
            WatchedProgram program,
            Topology topology,
            int first,
            int count,
            int instances)
            implements Call {}

    /** A clear or a blit. */
    record Fill(int caller, boolean isOnCanvas, String type, Image image, Rect area) implements Call {}

    /** Null unless it is a draw. */
    WatchedProgram program() {
        return call instanceof Draw draw ? draw.program() : null;
    }

    void run(Renderer renderer) {
        renderer.submit(address, length);
    }
}
