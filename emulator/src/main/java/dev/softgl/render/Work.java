package dev.softgl.render;

import java.util.ArrayList;
import java.util.List;

/** A stage, as the calling thread keeps track of it. */
final class Work {
    /** Of its {@link dev.softgl.pipeline.layout.Stage} record. */
    final int address;

    /** What runs, in order, once the stage is done. */
    final List<Runnable> sequels = new ArrayList<>();

    /** The memory that waits for it. */
    long heldBytes;

    int serial;
    boolean done;

    Work(int address) {
        this.address = address;
    }

    static boolean isPending(Work work) {
        return work != null && !work.done;
    }
}
