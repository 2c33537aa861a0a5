package dev.softgl.browser;

import dev.softgl.glsl.Build;
import dev.softgl.memory.Memory;
import dev.softgl.worker.wasm.Machine;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** Both ends of the line to the worker that compiles. A message is its number of words and then those, in the heap. */
final class Builds {
    /** The worker answers in the order that it was asked. */
    private static final ArrayDeque<Consumer<int[]>> WAITING = new ArrayDeque<>();

    private Builds() {}

    /** Keeps the exports in the module. */
    static void link() {}

    static void start(int[] request, Consumer<int[]> done) {
        int address = store(request);
        WAITING.add(done);
        send(address);
    }

    @Import(module = "builds", name = "send")
    private static native void send(int message);

    @Export(name = "allocateMessage")
    static int allocate(int bytes) {
        return Machine.heap().allocate(bytes);
    }

    @Export(name = "freeMessage")
    static void free(int message) {
        Machine.heap().free(message);
    }

    /** In the worker. */
    @Export(name = "answerBuild")
    static int answer(int request) {
        return store(Build.answer(take(request)));
    }

    /** On the page; with 0 if the worker has failed. */
    @Export(name = "finishBuild")
    static void finish(int answer) {
        WAITING.remove().accept(answer == 0 ? null : take(answer));
    }

    private static int store(int[] words) {
        int address = allocate(4 + 4 * words.length);
        Memory memory = Machine.heap().memory();
        memory.putInt(address, words.length);
        for (int i = 0; i < words.length; i++) {
            memory.putInt(address + 4 + 4 * i, words[i]);
        }
        return address;
    }

    private static int[] take(int address) {
        Memory memory = Machine.heap().memory();
        int[] words = new int[memory.getInt(address)];
        for (int i = 0; i < words.length; i++) {
            words[i] = memory.getInt(address + 4 + 4 * i);
        }
        free(address);
        return words;
    }
}
