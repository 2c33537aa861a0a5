package dev.softgl.command;

import dev.softgl.memory.Heap;
import java.util.function.Consumer;

/** Where a {@link CommandWriter} sends its bytes: a renderer on this thread, or the way to one elsewhere. */
public interface Channel {
    /** Takes whole commands. The memory is reused once this returns. */
    void submit(int address, int length);

    /** Returns when every read submitted has put its bytes in this thread's memory. Other work may go on. */
    void finish();

    /** Whether several small reads take no more rendering or waiting than one large one. */
    default boolean readsCheaply() {
        return false;
    }

    /** Hands what a recorder writes to a sink, in batches. None of it may be a read. */
    static void record(Heap heap, Sink sink, Consumer<CommandWriter> recorder) {
        CommandWriter writer = new CommandWriter(heap, new Channel() {
            @Override
            public void submit(int address, int length) {
                sink.submit(address, length);
            }

            @Override
            public void finish() {
                throw new IllegalStateException("a recording cannot wait for a renderer");
            }
        });
        try {
            recorder.accept(writer);
            writer.flush();
        } finally {
            writer.discard();
        }
    }

    /** Takes bytes that last for the call. */
    interface Sink {
        void submit(int address, int length);
    }
}
