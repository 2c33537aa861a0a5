package dev.softgl.worker;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Heap;
import java.util.function.Consumer;

/** Moves batches of commands into and out of messages, one batch a part. */
final class Parts {
    private Parts() {}

    /** Adds what the recorder writes to the outgoing message. */
    static void record(Heap heap, Port port, Consumer<CommandWriter> recorder) {
        CommandWriter writer = new CommandWriter(heap, new Channel() {
            @Override
            public void submit(int address, int length) {
                port.write(address, length);
            }

            @Override
            public void finish() {
                throw new IllegalStateException("a message cannot wait for a renderer");
            }
        });
        try {
            recorder.accept(writer);
            writer.flush();
        } finally {
            writer.discard();
        }
    }

    /** Submits the rest of the incoming message, and returns its size in bytes. */
    static long submit(Heap heap, Port port, Channel channel) {
        long total = 0;
        for (int length = port.nextLength(); length > 0; length = port.nextLength()) {
            int address = heap.allocate(length);
            try {
                port.read(address);
                channel.submit(address, length);
            } finally {
                heap.free(address);
            }
            total += length;
        }
        return total;
    }
}
