package dev.softgl.glsl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Words that are written and then read in the same order. */
final class Message {
    private int[] words;
    private int position;

    Message() {
        this(new int[1024]);
    }

    Message(int[] words) {
        this.words = words;
    }

    /** Those that have been written. */
    int[] words() {
        return Arrays.copyOf(words, position);
    }

    Message put(int word) {
        if (position == words.length) {
            words = Arrays.copyOf(words, 2 * position);
        }
        words[position++] = word;
        return this;
    }

    Message put(boolean flag) {
        return put(flag ? 1 : 0);
    }

    Message put(GlType type) {
        return put(type.ordinal());
    }

    Message put(int[] values) {
        put(values.length);
        for (int value : values) {
            put(value);
        }
        return this;
    }

    Message put(String text) {
        put(text.length());
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    <T> Message put(List<T> items, Consumer<T> writer) {
        put(items.size());
        items.forEach(writer);
        return this;
    }

    int next() {
        return words[position++];
    }

    boolean flag() {
        return next() != 0;
    }

    GlType type() {
        return GlType.values()[next()];
    }

    int[] ints() {
        int length = next();
        position += length;
        return Arrays.copyOfRange(words, position - length, position);
    }

    String text() {
        char[] characters = new char[next()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = (char) next();
        }
        return new String(characters);
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int i = next(); i > 0; i--) {
            items.add(reader.get());
        }
        return items;
    }
}
