package dev.softgl.render;

import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.transfer.StripKernel;

/** Fills in a stage of the {@link StripKernel}. */
final class Strips {
    final Work work;

    private final Memory memory;
    private int next;

    Strips(Timeline timeline, Memory memory, int count) {
        this.memory = memory;
        work = timeline.stage(new StripKernel(), 1, Stage.ARGUMENTS + 4 + count * StripKernel.STRIP_BYTES);
        memory.putInt(work.address + Stage.ARGUMENTS, count);
        next = work.address + Stage.ARGUMENTS + 4;
    }

    void add(int from, int fromStep, int to, int toStep, int elements, int elementBytes) {
        for (int word : new int[] {from, fromStep, to, toStep, elements, elementBytes}) {
            memory.putInt(next, word);
            next += 4;
        }
    }

    void addBytes(int from, int to, int length) {
        add(from, 0, to, 0, 1, length);
    }
}
