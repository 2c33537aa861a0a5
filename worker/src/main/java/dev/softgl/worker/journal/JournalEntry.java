package dev.softgl.worker.journal;

import java.util.ArrayList;
import java.util.List;

/** Commands that were submitted at once, in a block of the heap. */
final class JournalEntry {
    final int address;
    final int length;
    /** Whether the block is the submitter's. */
    boolean isBorrowed;
    /** The number of the message that it goes to the workers in, or that it follows. */
    int turn;

    final List<Step> steps = new ArrayList<>();
    final List<Asset> created = new ArrayList<>();
    final List<Asset> deleted = new ArrayList<>();

    JournalEntry(int address, int length, int turn) {
        this.address = address;
        this.length = length;
        this.turn = turn;
    }

    /** Whether the last search found rendering here that is needed. */
    boolean needsRendering(boolean countsClears) {
        for (Step step : steps) {
            if ((step.isRendering() || countsClears && step.kind == Step.Kind.CLEAR) && !step.window.isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
