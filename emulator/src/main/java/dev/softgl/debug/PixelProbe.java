package dev.softgl.debug;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.fragment.FragmentLogKernel;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.geometry.VertexKernel;
import dev.softgl.pipeline.inspect.VertexLogKernel;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.PixelLog;
import dev.softgl.render.Inspection;
import dev.softgl.render.Renderer;

/** Runs parts of a draw, either as they are or so that they write nothing but a {@link PixelLog}. */
final class PixelProbe implements Inspection.Inspector {
    private final Heap heap;
    private final Memory memory;
    private final int lane;
    private final int log;
    private Inspection renderer;
    private Inspection.Part part;
    private Mode mode;
    /** In {@link Mode#LOG}, the program in use, which owns the kernels. */
    private Inspection.Guest owner;

    enum Mode {
        DRAW,
        /** Whatever the culling and the tests, notes whether anything covers the pixel. */
        FIND,
        /** Likewise, and runs the shader. */
        LOG
    }

    PixelProbe(Heap heap, int x, int y) {
        this.heap = heap;
        memory = heap.memory();
        lane = (x & 1) + 2 * (y & 1);
        log = heap.allocate(PixelLog.BYTES);
    }

    void dispose() {
        heap.free(log);
    }

    /** The scissor box must lie within the pixel. Returns what was logged, which lasts until the next run. */
    LogReader run(Renderer fork, Recorded draw, Inspection.Part only, Mode how) {
        renderer = fork.inspection();
        part = only;
        mode = how;
        memory.putInt(log + PixelLog.END, log + PixelLog.RECORDS);
        memory.putInt(log + PixelLog.LANE, lane);
        memory.putInt(log + PixelLog.OVERFLOWED, 0);
        owner = how == Mode.LOG ? renderer.admit(renderer.code(renderer.state().program)) : null;
        try {
            renderer.inspectWith(this);
            draw.run(fork);
            fork.finish();
        } finally {
            renderer.inspectWith(null);
            if (owner != null) {
                owner.release();
            }
        }
        return new LogReader(memory, log, lane);
    }

    @Override
    public Inspection.Part part() {
        return part;
    }

    @Override
    public boolean letsShade() {
        return mode == Mode.DRAW;
    }

    @Override
    public void vertexKernelsChosen(int record, VertexKernel kernel) {
        if (mode == Mode.LOG) {
            int original = memory.getInt(record + DrawState.VERTEX_KERNEL);
            memory.putInt(record + DrawState.VERTEX_NOTES, log);
            memory.putInt(record + DrawState.VERTEX_KERNEL, owner.slotOf(new VertexLogKernel(original)));
        }
    }

    @Override
    public void pixelKernelsChosen(int record, FragmentKernel whole, QuadRoute route) {
        if (mode != Mode.DRAW) {
            int kernel = mode == Mode.LOG
                    ? owner.slotOf(new FragmentLogKernel(whole))
                    : renderer.slotOf(new FragmentLogKernel(null));
            memory.putInt(record + DrawState.FRAGMENT_NOTES, log);
            memory.putInt(record + DrawState.KEPT_WINDINGS, 3);
            memory.putInt(record + DrawState.DEPTH_KERNEL, 0);
            memory.putInt(record + DrawState.VISIBILITY_KERNEL, kernel);
            // No quad gets that far, but varyings are set up only for a draw that has one.
            memory.putInt(record + DrawState.FRAGMENT_KERNEL, kernel);
        }
    }
}
