package dev.softgl.worker.team;

import dev.softgl.render.TileSet;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The first part of a worker's answer to a turn. The tiles of the frame follow, if there are any, and then its own of the
 * checkpoint.
 *
 * @param micros how long it worked, not counting its waits for others
 * @param width with {@code height}, the size of the frame, or 0
 * @param tiles those of its own in the frame that the page lacks
 * @param words for a fault, the characters of its reason; otherwise the result of each query
 */
record Reply(Status status, int micros, int width, int height, TileSet tiles, int[] words) {
    enum Status {
        DONE,
        /** A kernel ran away or trapped, as it would on any thread. */
        FAULT,
        /** The worker has no memory for this session. The page's thread may have. */
        REFUSED
    }

    static Reply failure(Status status, String reason) {
        int[] characters = new int[reason.length()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = reason.charAt(i);
        }
        return new Reply(status, 0, 0, 0, TileSet.NONE, characters);
    }

    String reason() {
        return new String(words, 0, words.length);
    }

    void write(IntConsumer out) {
        out.accept(words.length);
        for (int word : words) {
            out.accept(word);
        }
        for (int word : new int[] {status.ordinal(), micros, width, height}) {
            out.accept(word);
        }
        tiles.write(out);
    }

    static Reply read(IntSupplier in) {
        int[] words = new int[in.getAsInt()];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.getAsInt();
        }
        return new Reply(
                Status.values()[in.getAsInt()], in.getAsInt(), in.getAsInt(), in.getAsInt(), TileSet.read(in), words);
    }
}
