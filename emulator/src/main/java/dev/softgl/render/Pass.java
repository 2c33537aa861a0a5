package dev.softgl.render;

import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.render.reuse.Repetition;

/**
 * Draws and clears that run together, tile by tile. They may have different targets, as long as none samples what
 * another writes.
 */
final class Pass {
    static final int MAX_BATCHES = 4096;

    private static final int VISITED_BYTES = Limits.MAX_SIZE / Tiles.HEIGHT << 8;

    /** The stage; the batches, their digests and boxes and the jobs' starts, each with room for whole vectors; the tiles. */
    static final int BYTES =
            Stage.PASS_BYTES + (MAX_BATCHES + 16) * (Batch.BYTES + 24) + VISITED_BYTES + 2 * TileSet.ALL.count();

    private static final int CHUNK_BYTES = 256 << 10;
    /** The primitives that make an assembly job worth handing out, and what a batch counts for by itself. */
    private static final int JOB_WEIGHT = 1024;

    private static final int BATCH_WEIGHT = 16;

    final Work work;

    /** Counts those of the device. */
    final int number;

    /** The only tiles that it visits. */
    final TileSet window;

    final Repetition repetition;

    private final Heap heap;
    private final Memory memory;
    private final int firstBatch;
    private final int boxes;
    private final int jobStarts;
    private final int visited;
    private final int tiles;
    private int pixelBytes;
    private int batches;
    private int jobs;
    private int jobWeight;
    private int jobBytes;
    private int chunkTop;
    private int chunkEnd;
    private int left = Integer.MAX_VALUE;
    private int bottom = Integer.MAX_VALUE;
    private int right;
    private int top;

    Pass(Device device, int assemblyKernel, Work work, TileSet window) {
        this.heap = device.heap;
        this.memory = heap.memory();
        this.work = work;
        number = ++device.passes;
        this.window = window;
        memory.putInt(work.address + Stage.ASSEMBLY_KERNEL, assemblyKernel);
        memory.putInt(work.address + Stage.LAST_HIDER, 0);
        firstBatch = work.address + Stage.PASS_BYTES;
        int digests = firstBatch + (MAX_BATCHES + 16) * Batch.BYTES;
        boxes = digests + (MAX_BATCHES + 16) * 16;
        jobStarts = boxes + (MAX_BATCHES + 16) * 4;
        visited = jobStarts + (MAX_BATCHES + 16) * 4;
        tiles = visited + VISITED_BYTES;
        repetition = new Repetition(heap, device.kernels::slotOf, work.address, digests);
        if (!device.kernels.isOptimizing()) {
            repetition.spoil();
        }
    }

    int batches() {
        return batches;
    }

    /** Memory that lasts as long as the pass. */
    int allocate(int bytes) {
        int size = bytes + 15 & -16;
        if (size > chunkEnd - chunkTop) {
            int chunkBytes = Math.max(size, CHUNK_BYTES);
            int chunk = heap.allocate(chunkBytes);
            work.heldBytes += chunkBytes;
            work.sequels.add(() -> heap.free(chunk));
            chunkTop = chunk;
            chunkEnd = chunk + chunkBytes;
        }
        chunkTop += size;
        return chunkTop - size;
    }

    int copyOf(int address, int bytes) {
        int copy = allocate(bytes);
        memory.copy(address, copy, bytes);
        return copy;
    }

    /** Makes the pass visit the tiles of an area. */
    void cover(Rect area) {
        if (!area.isEmpty()) {
            left = Math.min(left, area.x());
            bottom = Math.min(bottom, area.y());
            right = Math.max(right, area.x() + area.width() - 1);
            top = Math.max(top, area.y() + area.height() - 1);
        }
    }

    /** Notes the bytes that a pixel has in all of a draw's targets. */
    void noteTargets(int bytes) {
        pixelBytes = Math.max(pixelBytes, bytes);
    }

    /** Returns the address of a new batch, of which the caller sets the other fields that its kernels read. */
    int addBatch(int assembler, int painter, int state, int box, int primitives, int arenaBytes) {
        if (jobs == 0 || jobWeight >= JOB_WEIGHT || jobBytes + arenaBytes > Scratch.JOB_BYTES) {
            memory.putInt(jobStarts + 4 * jobs++, batches);
            jobWeight = 0;
            jobBytes = 0;
        }
        jobWeight += primitives + BATCH_WEIGHT;
        jobBytes += arenaBytes;
        memory.putInt(boxes + 4 * batches, box);
        int batch = firstBatch + Batch.BYTES * batches++;
        memory.putInt(batch + Batch.ASSEMBLER, assembler);
        memory.putInt(batch + Batch.PAINTER, painter);
        memory.putInt(batch + Batch.STATE, state);
        return batch;
    }

    /** Notes that the newest batch replaces the colours that it draws over. */
    void noteHider(int batch) {
        memory.putInt(work.address + Stage.LAST_HIDER, batch);
    }

    /** Keeps tiles from visiting a batch that has no assembler. */
    void cancel(int batch) {
        memory.putInt(boxes + 4 * batch, Tiles.EMPTY_BOX);
    }

    /** Completes the stage's record, given the number of the latest survey. */
    void seal(int survey) {
        int stage = work.address;
        memory.putInt(jobStarts + 4 * jobs, batches);
        memory.putInt(stage + Stage.ASSEMBLY_JOBS, jobs);
        memory.putInt(stage + Stage.BATCHES, firstBatch);
        memory.putInt(stage + Stage.BATCH_BOXES, boxes);
        memory.putInt(stage + Stage.JOB_STARTS, jobStarts);
        memory.putInt(stage + Stage.VISITED, visited);
        memory.putInt(stage + Stage.TILES, tiles);
        int tileCount = listTiles();
        memory.putInt(stage + Stage.JOBS, tileCount);
        // Each round may fetch the targets anew, so a shorter one would move more bytes than it saves.
        long targetBytes = (long) tileCount * Tiles.WIDTH * Tiles.HEIGHT * pixelBytes;
        memory.putInt(stage + Stage.SHORT_ROUND, (int) Math.min(targetBytes, Scratch.ARENA_BYTES));
        Runnable review = repetition.seal(new Rect(0, 0, right + 1, top + 1), survey);
        if (review != null) {
            work.sequels.add(review);
        }
    }

    /** A stage needs a job, so a pass that only captures visits the first tile, and finds nothing there. */
    private int listTiles() {
        int count = 0;
        memory.putShort(tiles, 0);
        for (int row = bottom >> Tiles.HEIGHT_SHIFT; row <= top >> Tiles.HEIGHT_SHIFT; row++) {
            for (int column = left >> Tiles.WIDTH_SHIFT; column <= right >> Tiles.WIDTH_SHIFT; column++) {
                boolean visits = window.contains(column, row);
                memory.putByte(visited + (row << 8 | column), visits ? 1 : 0);
                if (visits) {
                    memory.putShort(tiles + 2 * count++, row << 8 | column);
                }
            }
        }
        return Math.max(count, 1);
    }
}
