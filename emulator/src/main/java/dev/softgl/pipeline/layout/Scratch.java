package dev.softgl.pipeline.layout;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Lookahead;
import dev.softgl.kernel.Recall;
import dev.softgl.shader.ShaderBuilder;

/** A thread's own memory. */
public final class Scratch {
    /** Where assembled batches lie until their tiles are drawn. */
    public static final int ARENA_BYTES = 16 << 20;
    /** The most arena that the batches of one job may need. */
    public static final int JOB_BYTES = 3 << 20;
    /** The most lanes that a kernel has; lists are padded by as many entries. */
    public static final int MAX_LANES = 16;

    public static final int VERTEX_CACHE_ENTRIES = 4096;
    /** The queue is shaded once it has so many quads, or the planes of four times so many primitives. */
    public static final int QUEUED_QUADS = 256;

    public static final int QUEUED_SETUPS = 24;

    /** After a queue, for the groups that its last quads leave empty. */
    public static final int SPARE_QUADS = MAX_LANES / 4 - 1;
    /** Held quads are released at any of these bounds, which keep them in a core's cache. */
    public static final int MOST_HELD_QUADS = 6 * Tiles.QUADS;

    public static final int MOST_HELD_RUNS = 512;
    public static final int MOST_HELD_PLANE_BYTES = 384 << 10;
    public static final int REPLACED_BYTES = 2 * Tiles.QUADS;
    /** A packed kernel takes so many quads at a time, and has room for so many values of each pixel. */
    public static final int PACKED_QUADS = 128;

    public static final int MOST_PACKED_VALUES = 160;
    /** The bytes of the list of one such value. */
    public static final int PACKED_LIST = 4 * (4 * PACKED_QUADS + MAX_LANES);
    /** The bytes of one list of corners. */
    public static final int CORNER_LIST = 4 * (Batch.MAX_PIECES * Batch.MAX_PRIMITIVES + MAX_LANES);

    /** The bytes of a list with a word for each vertex of a batch. */
    public static final int VERTEX_LIST = 4 * (3 * Batch.MAX_PRIMITIVES + MAX_LANES);

    public static final int ARENA_TOP = 0;
    /** The queue's phase when the arena was last emptied. */
    public static final int ARENA_PHASE = 4;
    /** The {@link Stage} of the job in hand. */
    public static final int STAGE = 8;
    /** The milliseconds that the watchdog has counted against the batch in hand. */
    public static final int WATCHED_MILLIS = 12;
    /** The tile's first pixel. */
    public static final int TILE_X = 16;

    public static final int TILE_Y = 20;
    public static final int TILE_BOX = 24;
    /** The vertices of the batch being assembled. */
    public static final int VERTEX_COUNT = 28;

    /** Counts the jobs and batches that the thread has begun, for one that waits on it. */
    public static final int PROGRESS = 32;

    /** The address after the last {@link HeldRun}, and those after the held quads and their planes. */
    public static final int HELD_END = 36;

    public static final int FREE_QUADS = 40;
    public static final int FREE_PLANES = 44;
    /** The end of the quads that a visibility kernel has kept so far. */
    public static final int VISIBLE_END = 48;

    /** When the thread last looked at the clock. */
    public static final int LAST_LOOK = 52;

    /** What traversal needs of the four primitives just set up. */
    public static final int SETUP = 64;
    /** For each row of quads, the first; then for each, the end. */
    public static final int SPANS = SETUP + 1024;

    /** The first {@link Quad} of the {@link Band} in hand. */
    public static final int BAND = SPANS + 4 * Tiles.HEIGHT;

    /** For each band of a triangle's box, its first column; then for each, the end. */
    public static final int BAND_SPANS = BAND + 64;

    /**
     * For each texture that the pass watches, and a spare: a vector of the least places that the tile has read, then one
     * of the greatest. A place has a column in its low half and a row in its high half, both counted from the apron.
     */
    public static final int REACHES = BAND_SPANS + 8 * Band.IN_A_TILE;

    public static final int REACH_BYTES = 32;

    public static final int POLYGONS = REACHES + 2 * TileRecord.WATCHED * REACH_BYTES;
    public static final int VERTEX_IDS = POLYGONS + 2048;
    public static final int INSTANCE_IDS = VERTEX_IDS + VERTEX_LIST;
    /** Four lists: x, y, z and w. */
    public static final int CLIP_POSITIONS = INSTANCE_IDS + VERTEX_LIST;

    public static final int VERTEX_CACHE = CLIP_POSITIONS + 4 * VERTEX_LIST;
    /** Three lists of vertex numbers. */
    public static final int CORNERS = VERTEX_CACHE + 4 * VERTEX_CACHE_ENTRIES;

    public static final int CLIPPED_CORNERS = CORNERS + 3 * CORNER_LIST;
    /** The addresses of the batch's primitives that touch the tile. */
    public static final int HITS = CLIPPED_CORNERS + 3 * CORNER_LIST;

    /** On the way to those, a word for each sixteen primitives that have any. */
    public static final int SCAN_STEPS = HITS + CORNER_LIST;

    public static final int HELD_RUNS = SCAN_STEPS + (CORNER_LIST / 16 + 15 & -16);
    /** For each quad of the tile, a bit for each sample that a later held quad replaces. */
    public static final int REPLACED = HELD_RUNS + MOST_HELD_RUNS * HeldRun.BYTES;

    /** For each packed quad, where its four pixels are in the lists. */
    public static final int PACKED_PLACES = REPLACED + REPLACED_BYTES;

    public static final int PACKED_VALUES = PACKED_PLACES + 16 * PACKED_QUADS;
    /** For {@link Lookahead}, on a cache line. */
    public static final int LOOKAHEAD = PACKED_VALUES + MOST_PACKED_VALUES * PACKED_LIST + 63 & -64;

    public static final int RECALLED = LOOKAHEAD + Lookahead.TABLE_BYTES;
    public static final int QUADS = RECALLED + Recall.TABLE_BYTES;
    public static final int PLANES =
            QUADS + Quad.BYTES * (MOST_HELD_QUADS + QUEUED_QUADS + 4 * Tiles.QUADS + MAX_LANES);
    /** A shader's arrays: for each word, each lane. */
    public static final int ARRAYS = PLANES
            + MOST_HELD_PLANE_BYTES
            + QUEUED_SETUPS * (Planes.VARYINGS + 4 * (Limits.VARYING_VECTORS + 2) * Planes.PLANE_BYTES);

    public static final int ARENA = ARRAYS + 4 * MAX_LANES * ShaderBuilder.MAX_ARRAY_WORDS;
    public static final int BYTES = ARENA + ARENA_BYTES;

    private Scratch() {}
}
