package dev.softgl.worker.team;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Heap;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** Moves words and batches of commands into and out of one session's messages. */
record Mail(Heap heap, Port port, int session) {
    /** Adds a part of words to the outgoing message. */
    void writeWords(Consumer<IntConsumer> writer) {
        Words words = new Words(new int[64]);
        writer.accept(words);
        int address = heap.allocate(4L * words.position);
        for (int i = 0; i < words.position; i++) {
            heap.memory().putInt(address + 4 * i, words.values[i]);
        }
        port.write(address, 4 * words.position);
        heap.free(address);
    }

    /** Adds a part for each batch of commands. */
    void writeCommands(Consumer<CommandWriter> recorder) {
        Channel.record(heap, port::write, recorder);
    }

    void send(int recipients) {
        port.send(session, recipients);
    }

    boolean take(int sender) {
        return port.take(session, sender);
    }

    IntSupplier readWords(int sender) {
        int[] values = new int[port.nextLength(session, sender) / 4];
        readPart(sender, (address, length) -> {
            for (int i = 0; i < values.length; i++) {
                values[i] = heap.memory().getInt(address + 4 * i);
            }
        });
        return new Words(values);
    }

    void readPart(int sender, Channel.Sink reader) {
        int length = port.nextLength(session, sender);
        int address = keepPart(sender);
        try {
            reader.submit(address, length);
        } finally {
            heap.free(address);
        }
    }

    /** Reads the next part into a block, which the caller must free. */
    int keepPart(int sender) {
        int address = heap.allocate(port.nextLength(session, sender));
        port.read(session, sender, address);
        return address;
    }

    void readRest(int sender, Channel.Sink reader) {
        while (port.nextLength(session, sender) > 0) {
            readPart(sender, reader);
        }
    }

    private static final class Words implements IntConsumer, IntSupplier {
        private int[] values;
        private int position;

        Words(int[] values) {
            this.values = values;
        }

        @Override
        public void accept(int word) {
            if (position == values.length) {
                values = Arrays.copyOf(values, 2 * position);
            }
            values[position++] = word;
        }

        @Override
        public int getAsInt() {
            return values[position++];
        }
    }
}
