package dev.softgl.debug;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The commands of a frame, and those that undo what it did to objects that were there before. */
final class Segment {
    private static final int CHUNK_BYTES = 256 << 10;

    final List<Recorded> steps = new ArrayList<>();
    /** To be run from the last to the first. */
    final List<Recorded> undo = new ArrayList<>();

    // By number. What the segment has made needs no undoing.
    final BitSet madeSurfaces = new BitSet();
    final BitSet madeBuffers = new BitSet();
    final BitSet writtenSurfaces = new BitSet();
    final BitSet writtenBuffers = new BitSet();
    final BitSet readSurfaces = new BitSet();
    /** Programs whose uniforms need no more saving. */
    final BitSet settledPrograms = new BitSet();
    /** Images that are saved whole, or were cleared whole before anything read them. */
    final Set<Image> settledImages = new HashSet<>();

    /** The number of the first caller that it may name. */
    final int firstCaller;

    boolean drawsOnCanvas;
    long bytes;

    private final Heap heap;
    private final List<Integer> chunks = new ArrayList<>();
    private int top;
    private int end;

    Segment(Heap heap, int firstCaller) {
        this.heap = heap;
        this.firstCaller = firstCaller;
    }

    boolean isSettled(Image image) {
        return madeSurfaces.get(image.surface()) || settledImages.contains(image);
    }

    void add(int address, int length, Recorded.Call call) {
        int copy = keep(address, length);
        int last = steps.size() - 1;
        Recorded before = last < 0 ? null : steps.get(last);
        if (call == null && before != null && before.call() == null && before.address() + before.length() == copy) {
            steps.set(last, new Recorded(before.address(), before.length() + length, null));
        } else {
            steps.add(new Recorded(copy, length, call));
        }
    }

    /** Takes one command. */
    void addUndo(Consumer<CommandWriter> command) {
        Channel.record(heap, (address, length) -> undo.add(new Recorded(keep(address, length), length, null)), command);
    }

    private int keep(int address, int length) {
        if (length > end - top) {
            int size = Math.max(length, CHUNK_BYTES);
            top = heap.allocate(size);
            end = top + size;
            chunks.add(top);
        }
        heap.memory().copy(address, top, length);
        bytes += length;
        top += length;
        return top - length;
    }

    void dispose() {
        chunks.forEach(heap::free);
    }
}
