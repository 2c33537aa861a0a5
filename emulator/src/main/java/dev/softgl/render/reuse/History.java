package dev.softgl.render.reuse;

import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;

/** What one surface remembers of earlier passes. */
public final class History {
    /** Of the surface as a texture. */
    public final Survey survey;

    /** Of the passes that have it as their first target. */
    final Series own;
    /** Of the last pass that had it as any target; null if none has. */
    Series latest;

    public History(int width, int height) {
        own = new Series(width, height);
        survey = new Survey(width, height);
    }

    /** Whether a draw to it should use the kernels that note which part of a texture they read. */
    public boolean watches(History texture) {
        return latest != null && latest.pace.isSteady() && texture.survey.isCalm();
    }

    /** An area has been overwritten, with no stage pending. So a worker keeps its own tiles when it gets the others'. */
    public void restored(Memory memory, Rect area, long earlier, long later) {
        if (latest != null) {
            latest.forget(memory, area, earlier, later);
        }
    }

    /** No stage may still use the surface. */
    public void free(Heap heap) {
        own.free(heap);
        survey.free(heap);
    }
}
