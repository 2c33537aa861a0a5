package dev.softgl.worker.team;

import dev.softgl.memory.Heap;
import dev.softgl.render.Frame;
import dev.softgl.render.TileSet;

/** The page's copy of the workers' last frame. They send only the tiles in which the next one differs. */
public final class Mosaic {
    private static final Frame EMPTY = new Frame(0, 0, 0);

    private final Heap heap;
    private Frame frame = EMPTY;
    private TileSet changed = TileSet.NONE;

    public Mosaic(Heap heap) {
        this.heap = heap;
    }

    public Frame frame() {
        return frame;
    }

    /** It must get every turn that is answered, in order. */
    public void update(Turn turn) {
        if (turn.width > 0 && (turn.width != frame.width() || turn.height != frame.height())) {
            dispose();
            frame = new Frame(heap.allocate(4L * turn.width * turn.height), turn.width, turn.height);
        }
        for (Turn.Patch patch : turn.patches) {
            frame.unpack(heap.memory(), patch.tiles(), patch.address());
            changed = changed.or(patch.tiles());
        }
    }

    /** The tiles that have come since the last call. */
    public TileSet takeChanges() {
        TileSet taken = changed;
        changed = TileSet.NONE;
        return taken;
    }

    public void dispose() {
        heap.free(frame.address());
        frame = EMPTY;
        changed = TileSet.NONE;
    }
}
