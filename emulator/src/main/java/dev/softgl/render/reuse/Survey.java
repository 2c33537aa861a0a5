package dev.softgl.render.reuse;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Cells;

/** The {@link Cells} of a texture. They go by its bytes, so it makes no difference who wrote those, or how. */
public final class Survey {
    private final int columns;
    private final int rows;
    private int cells;
    private long version = -1;
    private boolean calm;

    Survey(int width, int height) {
        columns = (width + Cells.SIZE - 1) / Cells.SIZE;
        rows = (height + Cells.SIZE - 1) / Cells.SIZE;
    }

    /** The jobs of its stage. */
    public int rows() {
        return rows;
    }

    public boolean isOf(long surfaceVersion) {
        return version == surfaceVersion;
    }

    /** Fills in its part of the stage that surveys a version of the surface, and returns what is to follow that stage. */
    public Runnable plan(Heap heap, int stage, int number, long surfaceVersion) {
        Memory memory = heap.memory();
        if (cells == 0) {
            cells = heap.allocateZeroed(Cells.FIRST + (long) columns * rows * Cells.CELL_BYTES);
            memory.putInt(cells + Cells.COLUMNS, columns);
            memory.putInt(cells + Cells.ROWS, rows);
        }
        version = surfaceVersion;
        memory.putInt(stage + Cells.SURVEYED, cells);
        memory.putInt(stage + Cells.SURVEY, number);
        return () -> review(memory, number);
    }

    int cells() {
        return cells;
    }

    /** Whether the last survey found a third of the cells as they were. */
    boolean isCalm() {
        return calm;
    }

    void free(Heap heap) {
        heap.free(cells);
        cells = 0;
    }

    private void review(Memory memory, int number) {
        int unchanged = 0;
        for (int cell = 0; cells != 0 && cell < columns * rows; cell++) {
            unchanged += memory.getInt(cells + Cells.FIRST + cell * Cells.CELL_BYTES + Cells.CHANGED) == number ? 0 : 1;
        }
        calm = 3 * unchanged >= columns * rows;
    }
}
