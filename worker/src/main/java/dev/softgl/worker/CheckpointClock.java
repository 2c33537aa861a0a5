package dev.softgl.worker;

import dev.softgl.worker.journal.Checkpoint;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.team.Turn;

/**
 * Decides what workers send back with a turn. Targets that each frame draws anew never need it. Results that last do,
 * now and then, since the page keeps the commands that drew them, and a read has to run those again.
 */
final class CheckpointClock {
    /** Of the workers' time together: about the most that a read has to render beside its own frame. */
    static final int MILLIS = 250;
    /** Commands that the page has to keep. */
    static final int JOURNAL_BYTES = 16 << 20;

    /** A turn counts for this much more, so that light ones add up too. */
    private static final int MILLIS_OF_TURN = 8;
    /** A large checkpoint waits longer, so that copying takes no more than about a tenth of the time. */
    private static final int BYTES_OF_MILLI = 100_000;

    private double millis;
    private double dueMillis = MILLIS;
    /** The turn of the last checkpoint, or -1. */
    private int lastTurn = -1;

    private boolean isInFlight;

    void noteAnswer(Turn turn) {
        millis += turn.totalMillis() + MILLIS_OF_TURN;
        isInFlight &= turn.number() != lastTurn;
    }

    /** The session has ended. */
    void reset() {
        lastTurn = -1;
        isInFlight = false;
    }

    /** After pruning. A fence promises that the page has the buffers which were rendered before it. */
    Checkpoint next(Journal journal, boolean hasFence) {
        boolean isFull = journal.bytes() - journal.backlog().bytes() >= JOURNAL_BYTES;
        if (!isInFlight && (isFull || millis >= dueMillis)) {
            // A chain that makes a new asset each turn is never seen to be carried, and so outlasts a checkpoint.
            // So does any result of the checkpoint's own turn, but the next one brings that.
            Checkpoint checkpoint = journal.checkpoint(hasFence, true, journal.reachesBefore(lastTurn));
            dueMillis = MILLIS + (double) checkpoint.bytes() / BYTES_OF_MILLI;
            if (isFull || millis >= dueMillis) {
                millis = 0;
                dueMillis = MILLIS;
                lastTurn = checkpoint.turn();
                isInFlight = true;
                return checkpoint;
            }
        }
        return journal.checkpoint(hasFence, false, false);
    }
}
