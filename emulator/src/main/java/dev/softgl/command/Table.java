package dev.softgl.command;

import java.util.ArrayList;
import java.util.List;

/** Objects by the small numbers that commands give them. */
public final class Table<T> {
    private final List<T> objects = new ArrayList<>();

    /** Puts each of another table's objects at its number. */
    public void putAll(Table<T> other) {
        for (int number = 0; number < other.size(); number++) {
            put(number, other.get(number));
        }
    }

    /** One more than the highest number. */
    public int size() {
        return objects.size();
    }

    /** Null if there is none. */
    public T get(int number) {
        return number < objects.size() ? objects.get(number) : null;
    }

    /** Returns what it replaces, or null. */
    public T put(int number, T object) {
        while (objects.size() <= number) {
            objects.add(null);
        }
        return objects.set(number, object);
    }
}
