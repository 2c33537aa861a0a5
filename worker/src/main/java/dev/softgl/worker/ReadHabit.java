package dev.softgl.worker;

/** Notices a page that has most of what it draws rendered again for its reads, so that workers only cost it time. */
final class ReadHabit {
    /** What a stretch of work between two flushes counts for, beside the one after it. */
    private static final double DECAY = 0.75;
    /** Reached by three stretches with reads in a row. */
    private static final double LEAST_READS = 2;

    private static final double SHARE_TO_ENTER = 0.75;
    private static final double SHARE_TO_LEAVE = 0.5;

    private double recordedBefore;
    private double readNow;
    private double recorded;
    private double read;
    private double reads;
    private boolean readsEverything;

    boolean readsEverything() {
        return readsEverything;
    }

    void noteRead(double cost) {
        readNow += cost;
    }

    /** Ends a stretch, given the cost of all that the page has recorded so far. */
    void noteFlush(double recordedSoFar) {
        double recordedNow = recordedSoFar - recordedBefore;
        if (recordedNow == 0) {
            return;
        }
        recorded = DECAY * recorded + recordedNow;
        read = DECAY * read + Math.min(readNow, recordedNow);
        reads = DECAY * reads + (readNow > 0 ? 1 : 0);
        readsEverything = readsEverything
                ? read >= SHARE_TO_LEAVE * recorded
                : read >= SHARE_TO_ENTER * recorded && reads >= LEAST_READS;
        recordedBefore = recordedSoFar;
        readNow = 0;
    }
}
