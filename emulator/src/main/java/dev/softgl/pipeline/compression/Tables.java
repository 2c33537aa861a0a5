package dev.softgl.pipeline.compression;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The constant tables that a decoder's kernel reads, one after another. */
final class Tables {
    private int[] words = new int[0];

    /** Adds a table whose entries have 1, 2 or 4 bytes, and returns its offset in bytes. */
    int add(int entries, int bytes, IntUnaryOperator entry) {
        int start = 4 * words.length;
        words = Arrays.copyOf(words, words.length + (entries * bytes + 3) / 4);
        for (int i = 0; i < entries; i++) {
            int offset = start + i * bytes;
            words[offset / 4] |= (entry.applyAsInt(i) & -1 >>> 32 - 8 * bytes) << 8 * offset;
        }
        return start;
    }

    int[] words() {
        return words;
    }

    /** The number that some hexadecimal digits of a text spell. Text is the smallest form of a table in the bundle. */
    static int digits(String text, int first, int count) {
        int number = 0;
        for (int i = first; i < first + count; i++) {
            char digit = text.charAt(i);
            number = number << 4 | (digit <= '9' ? digit - '0' : digit - 'a' + 10);
        }
        return number;
    }
}
