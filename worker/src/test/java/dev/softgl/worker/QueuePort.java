package dev.softgl.worker;

import dev.softgl.memory.Memory;
import java.util.ArrayDeque;
import java.util.Queue;

/** A port whose messages wait until the other end takes them. */
final class QueuePort implements Port {
    record Message(int session, boolean closes, Queue<byte[]> parts, int firstFrameByte) {}

    final Queue<Message> sent = new ArrayDeque<>();
    Message incoming;

    private final Memory memory;
    private Queue<byte[]> parts = new ArrayDeque<>();
    private int firstFrameByte = -1;

    QueuePort(Memory memory) {
        this.memory = memory;
    }

    boolean take(QueuePort other) {
        incoming = other.sent.poll();
        return incoming != null;
    }

    @Override
    public void write(int address, int length) {
        byte[] part = new byte[length];
        for (int i = 0; i < length; i++) {
            part[i] = (byte) memory.getByte(address + i);
        }
        parts.add(part);
    }

    @Override
    public void writeFrame(int address, int width, int height) {
        firstFrameByte = memory.getByte(address);
    }

    @Override
    public void discard() {
        parts = new ArrayDeque<>();
        firstFrameByte = -1;
    }

    @Override
    public void send(int session) {
        sent.add(new Message(session, false, parts, firstFrameByte));
        discard();
    }

    @Override
    public void close(int session) {
        sent.add(new Message(session, true, null, -1));
    }

    @Override
    public int nextLength() {
        return incoming.parts.isEmpty() ? 0 : incoming.parts.peek().length;
    }

    @Override
    public void read(int address) {
        byte[] part = incoming.parts.remove();
        for (int i = 0; i < part.length; i++) {
            memory.putByte(address + i, part[i]);
        }
    }
}
