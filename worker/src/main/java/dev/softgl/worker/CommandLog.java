package dev.softgl.worker;

import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;

/** The batches since the last checkpoint, oldest first: those answered, then those in flight, then those not sent. */
final class CommandLog {
    /** Takes a batch. */
    interface Reader {
        void read(int address, int length);
    }

    private record Batch(int address, int length) {}

    /** A message in flight. */
    private record Message(int batches, boolean hasFrame) {}

    private final Heap heap;
    private final List<Batch> batches = new ArrayList<>();
    private final List<Message> inFlight = new ArrayList<>();
    private int answered;
    private int sent;
    private long bytes;

    CommandLog(Heap heap) {
        this.heap = heap;
    }

    long bytes() {
        return bytes;
    }

    boolean hasUnsent() {
        return sent < batches.size();
    }

    int messagesInFlight() {
        return inFlight.size();
    }

    int framesInFlight() {
        int frames = 0;
        for (Message message : inFlight) {
            frames += message.hasFrame ? 1 : 0;
        }
        return frames;
    }

    void append(int address, int length) {
        int copy = heap.allocate(length);
        heap.memory().copy(address, copy, length);
        batches.add(new Batch(copy, length));
        bytes += length;
    }

    /** Reads the batches not yet sent, and makes them a message in flight. */
    void send(boolean hasFrame, Reader reader) {
        for (int i = sent; i < batches.size(); i++) {
            reader.read(batches.get(i).address, batches.get(i).length);
        }
        inFlight.add(new Message(batches.size() - sent, hasFrame));
        sent = batches.size();
    }

    /** Notes the answer to the oldest message in flight, and returns whether that had a frame. */
    boolean answer() {
        Message message = inFlight.remove(0);
        answered += message.batches;
        return message.hasFrame;
    }

    /** Reads the batches that were answered, and forgets them. */
    void drainAnswered(Reader reader) {
        for (int i = 0; i < answered; i++) {
            reader.read(batches.get(i).address, batches.get(i).length);
        }
        List<Batch> rest = new ArrayList<>(batches.subList(answered, batches.size()));
        for (int i = 0; i < answered; i++) {
            heap.free(batches.get(i).address);
            bytes -= batches.get(i).length;
        }
        batches.clear();
        batches.addAll(rest);
        sent -= answered;
        answered = 0;
    }

    /** Reads every batch, and forgets everything. */
    void drain(Reader reader) {
        inFlight.clear();
        answered = batches.size();
        sent = answered;
        drainAnswered(reader);
    }
}
