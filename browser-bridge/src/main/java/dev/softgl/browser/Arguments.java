package dev.softgl.browser;

import dev.softgl.memory.Heap;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import java.util.ArrayList;
import java.util.List;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/**
 * The arguments of the current call that are not numbers. JavaScript puts each in a slot, and passes its length. Lists
 * and strings are read through the slot's window in linear memory, which at first holds their start.
 */
final class Arguments {
    /** As many as any call needs. */
    private static final int SLOTS = 4;
    /** In 32-bit elements. */
    private static final int WINDOW = 256;

    private static final int INFINITY = 0x7f800000;
    private static final int NAN = 0x7fc00000;

    private static final Window[] WINDOWS = new Window[SLOTS];
    private static final HostBuffer BUFFER = new HostBuffer();
    private static final ArrayBufferView.Kind[] KINDS = ArrayBufferView.Kind.values();

    private Arguments() {}

    static int allocateWindows(Heap heap) {
        int address = heap.allocate(4 * WINDOW * SLOTS);
        for (int slot = 0; slot < SLOTS; slot++) {
            WINDOWS[slot] = new Window(slot, address + 4 * WINDOW * slot);
        }
        return address;
    }

    static Window ints(int slot, int length) {
        return WINDOWS[slot].open(length);
    }

    static Window.Floats floats(int slot, int length) {
        return ints(slot, length).floats;
    }

    static int[] intArray(int slot, int length) {
        Window window = ints(slot, length);
        int[] values = new int[length];
        for (int i = 0; i < length; i++) {
            values[i] = window.get(i);
        }
        return values;
    }

    static String string(int slot, int length) {
        return ints(slot, length).string(0, length);
    }

    /** The parts of a string, each of which has the terminator after it. */
    static List<String> list(int position, int length, char terminator) {
        String text = string(position, length);
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < length; start = text.indexOf(terminator, start) + 1) {
            parts.add(text.substring(start, text.indexOf(terminator, start)));
        }
        return parts;
    }

    /** The list holds the count, and then each string's length and characters. */
    static String[] strings(int slot, int length) {
        Window window = ints(slot, length);
        String[] strings = new String[window.get(0)];
        for (int i = 0, at = 1; i < strings.length; at += 1 + strings[i++].length()) {
            strings[i] = window.string(at + 1, window.get(at));
        }
        return strings;
    }

    /** No call takes two buffers. A negative kind stands for null. */
    static HostBuffer buffer(int kind, double byteLength) {
        return kind < 0 ? null : BUFFER.open(KINDS[kind], (long) byteLength);
    }

    /** Fills a slot's window with the elements from {@code first} on. */
    @Import(module = "arguments", name = "moveWindow")
    private static native void moveWindow(int slot, int first);

    /** A list of 32-bit elements. */
    static final class Window implements Int32List, Uint32List {
        private final Floats floats = new Floats();
        private final int slot;
        private final int address;
        private int first;
        private int length;

        private Window(int slot, int address) {
            this.slot = slot;
            this.address = address;
        }

        private Window open(int elements) {
            first = 0;
            length = elements;
            return this;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public int get(int index) {
            moveTo(index);
            return Address.fromInt(address + 4 * (index - first)).getInt();
        }

        /** Makes it hold an element. Those after it in the window then need no checks. */
        private void moveTo(int index) {
            if (((index - first) & -WINDOW) != 0) {
                first = index;
                moveWindow(slot, index);
            }
        }

        private String string(int start, int count) {
            char[] characters = new char[count];
            for (int i = 0; i < count; ) {
                moveTo(start + i);
                int origin = address + 4 * (start - first);
                for (int end = Math.min(count, first + WINDOW - start); i < end; i++) {
                    characters[i] = (char) Address.fromInt(origin + 4 * i).getInt();
                }
            }
            return new String(characters);
        }

        /** The same elements, as floats. */
        final class Floats implements Float32List {
            @Override
            public int length() {
                return length;
            }

            @Override
            public float get(int index) {
                return Float.intBitsToFloat(Window.this.get(index));
            }

            @Override
            public void copyBits(int start, int[] bits, int count) {
                for (int i = 0; i < count; ) {
                    moveTo(start + i);
                    int origin = address + 4 * (start - first);
                    for (int end = Math.min(count, first + WINDOW - start); i < end; i++) {
                        int word = Address.fromInt(origin + 4 * i).getInt();
                        // TeaVM's floatToIntBits makes this loop several times as slow.
                        bits[i] = (word & Integer.MAX_VALUE) > INFINITY ? NAN : word;
                    }
                }
            }
        }
    }
}
