package dev.softgl.worker.journal;

import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;

/** Commands that were submitted at once. They lie in the submitter's memory until they are kept. */
final class JournalEntry {
    int address;
    int length;
    private boolean isKept;
    /** The number of the message that it goes to the workers in, or that it follows. */
    int turn;
    /** The journal's {@link Journal#fullTurns} when it came. */
    int fullTurnsBefore;

    final List<Step> steps = new ArrayList<>();
    final List<Asset> created = new ArrayList<>();
    final List<Asset> deleted = new ArrayList<>();

    JournalEntry(int address, int length, int turn) {
        this.address = address;
        this.length = length;
        this.turn = turn;
    }

    /** Copies the commands to a block of the heap, but for uploads that are dead from the start. */
    void keep(Heap heap) {
        int omitted = 0;
        for (Step step : steps) {
            omitted += step.dead ? step.end - step.start : 0;
        }
        int block = heap.allocate(length - omitted);
        int copied = 0;
        int shift = 0;
        for (Step step : steps) {
            if (step.dead) {
                heap.memory().copy(address + copied, block + copied - shift, step.start - copied);
                copied = step.end;
                shift += step.end - step.start;
            }
            step.start -= shift;
            step.end -= shift;
        }
        heap.memory().copy(address + copied, block + copied - shift, length - copied);
        steps.removeIf(step -> step.dead);
        address = block;
        length -= omitted;
        isKept = true;
    }

    /** Lets go of the commands, if it still has a copy. */
    void free(Heap heap) {
        heap.free(isKept ? address : 0);
        isKept = false;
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
