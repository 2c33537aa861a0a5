package dev.softgl.pipeline.layout;

/**
 * Jobs that may run in any order, after all earlier stages. A pass first has jobs that assemble batches. When those are
 * done, or a thread's arena is full, the tiles are drawn; such rounds repeat until no batch is left.
 */
public final class Stage {
    public static final int NEXT = 0;
    public static final int SERIAL = 4;
    /** The address of the renderer's fault word. Once that is not 0, its jobs are skipped. */
    public static final int FAULT = 8;

    public static final int WATCHDOG_MILLIS = 12;
    /** The kernel (stage, job, scratch) and the number of its jobs. */
    public static final int KERNEL = 16;

    public static final int JOBS = 20;
    /** The same for assembling. That kernel returns 1 to end the round. */
    public static final int ASSEMBLY_KERNEL = 24;

    public static final int ASSEMBLY_JOBS = 28;

    // The scheduler's own, all 0 at first.
    /** The assembly jobs of this round are from the first to before the end. */
    public static final int ROUND_FIRST = 32;

    public static final int ROUND_END = 36;
    public static final int ASSEMBLING = 40;
    public static final int NEXT_JOB = 44;
    public static final int JOB_END = 48;
    public static final int RUNNING = 52;

    /** How many threads were asked to work on it. */
    public static final int THREADS = 56;

    /** The kernel's own record starts here. */
    public static final int ARGUMENTS = 64;

    // The arguments of a pass.
    public static final int BATCHES = ARGUMENTS;
    public static final int BATCH_BOXES = ARGUMENTS + 4;
    /** For each assembly job, and one more, the number of its first batch. */
    public static final int JOB_STARTS = ARGUMENTS + 8;
    /** For each job, 16 bits: its tile's column, and above that its row. */
    public static final int TILES = ARGUMENTS + 12;

    /** The address of the last batch that can hide what is held, or 0. */
    public static final int LAST_HIDER = ARGUMENTS + 16;

    /** A byte for each tile that a batch may touch, at its 16 bits: whether the pass visits it. */
    public static final int VISITED = ARGUMENTS + 56;

    /** How much of an arena a round may take, if the pass needs several rounds anyway. */
    public static final int SHORT_ROUND = ARGUMENTS + 60;

    // Those of a pass that may keep tiles.
    /** For each batch, sixteen bytes: a digest of its state, to which its assembler's output is added. */
    public static final int DIGESTS = ARGUMENTS + 20;
    /** The {@link TileRecord}s, row by row. */
    public static final int RECORDS = ARGUMENTS + 24;

    public static final int RECORD_COLUMNS = ARGUMENTS + 28;
    /** Part of every tile's digest, so that a new one voids all records. */
    public static final int ERA = ARGUMENTS + 32;
    /** The number of the latest survey. */
    public static final int SURVEY = ARGUMENTS + 36;
    /** The address of each watched texture's {@link Cells}. */
    public static final int WATCHED = ARGUMENTS + 40;

    public static final int PASS_BYTES = 2 * ARGUMENTS;

    // The values of a fault word.
    public static final int RAN_AWAY = 1;
    public static final int TRAPPED = 2;
    public static final int STALLED = 3;
    public static final int CANCELLED = 4;

    private Stage() {}
}
