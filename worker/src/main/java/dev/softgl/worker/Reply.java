package dev.softgl.worker;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;

/**
 * The first part of the worker's answer to a message.
 *
 * @param millis how long the commands took
 * @param words for a fault, the characters of its reason; otherwise 2 * query + result for each query that ended
 */
record Reply(Status status, int millis, int[] words) {
    enum Status {
        DONE,
        /** The other parts are a checkpoint, taken after the message's commands. */
        CHECKPOINT,
        /** A kernel ran away or trapped, as it would on any thread. */
        FAULT,
        /** The worker has no memory for this session. The page's thread may have. */
        REFUSED
    }

    static Reply fault(String reason) {
        int[] characters = new int[reason.length()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = reason.charAt(i);
        }
        return new Reply(Status.FAULT, 0, characters);
    }

    String reason() {
        return new String(words, 0, words.length);
    }

    void write(Heap heap, Port port) {
        Memory memory = heap.memory();
        int length = 8 + 4 * words.length;
        int address = heap.allocate(length);
        memory.putInt(address, status.ordinal());
        memory.putInt(address + 4, millis);
        for (int i = 0; i < words.length; i++) {
            memory.putInt(address + 8 + 4 * i, words[i]);
        }
        port.write(address, length);
        heap.free(address);
    }

    static Reply read(Heap heap, Port port) {
        Memory memory = heap.memory();
        int[] words = new int[(port.nextLength() - 8) / 4];
        int address = heap.allocate(port.nextLength());
        port.read(address);
        for (int i = 0; i < words.length; i++) {
            words[i] = memory.getInt(address + 8 + 4 * i);
        }
        Reply reply = new Reply(Status.values()[memory.getInt(address)], memory.getInt(address + 4), words);
        heap.free(address);
        return reply;
    }
}
