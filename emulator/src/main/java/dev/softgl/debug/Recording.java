package dev.softgl.debug;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Commands;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.render.Frame;
import dev.softgl.render.Inspection;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The frame that last drew on the canvas and what has come since, kept so that they can be drawn again. Instead of a
 * snapshot it has the parts of older objects that were overwritten, each saved just before that happened.
 */
final class Recording {
    private static final Output NOWHERE = new Output() {
        @Override
        public void frame(Frame frame, TileSet changed) {}

        @Override
        public void queryResult(int query, int result) {}
    };

    private final Renderer renderer;
    private final Inspection live;
    private final Heap heap;
    private final List<Segment> segments = new ArrayList<>();
    /** Images that hold nothing but a clear, with its values. Clearing again undoes any change, so they need no copy. */
    private final Map<Image, int[]> cleared = new HashMap<>();

    private Segment current;

    Recording(Renderer renderer, Heap heap) {
        this.renderer = renderer;
        this.live = renderer.inspection();
        this.heap = heap;
    }

    Segment current() {
        return current;
    }

    boolean hasEarlier() {
        return segments.size() > 1;
    }

    void beginSegment(int firstCaller) {
        current = new Segment(heap, firstCaller);
        segments.add(current);
        Channel.record(heap, (address, length) -> current.add(address, length, null), live::writeState);
    }

    /** Returns whether any of them drew on the canvas. */
    boolean dropEarlier() {
        boolean drew = false;
        while (hasEarlier()) {
            drew |= segments.get(0).drawsOnCanvas;
            segments.remove(0).dispose();
        }
        return drew;
    }

    void dispose() {
        segments.forEach(Segment::dispose);
    }

    /** For a buffer that is about to be deleted, or made anew. */
    void replaceBuffer(int buffer) {
        int bytes = live.bufferBytes(buffer);
        if (bytes >= 0 && !current.madeBuffers.get(buffer)) {
            writeBuffer(buffer, 0, bytes);
            current.addUndo(out -> out.createBuffer(buffer, bytes));
        }
        current.madeBuffers.set(buffer);
    }

    void writeBuffer(int buffer, int offset, int length) {
        if (!current.madeBuffers.get(buffer)) {
            current.writtenBuffers.set(buffer);
            current.addUndo(out -> copyBytes(buffer, offset, length, out));
        }
    }

    void replaceSurface(int surface) {
        Inspection.Shape shape = live.surface(surface);
        for (int layer = 0; shape != null && layer < shape.layers(); layer++) {
            write(new Image(surface, layer), Rect.EVERYTHING);
        }
        if (shape != null && !current.madeSurfaces.get(surface)) {
            current.addUndo(out -> create(out, surface, shape));
        }
        current.madeSurfaces.set(surface);
    }

    void write(Image image, Rect area) {
        int[] value = cleared.remove(image);
        if (current.isSettled(image)) {
            return;
        }
        current.writtenSurfaces.set(image.surface());
        Rect whole = areaOf(image.surface());
        Rect part = area.intersect(whole);
        if (value != null) {
            current.addUndo(out -> out.clear(image, whole, value[0], value[1], value[2], value[3], value[4]));
        } else if (!part.isEmpty()) {
            current.addUndo(out -> live.writeArea(image, part, out));
        }
        if (value != null || part.equals(whole)) {
            current.settledImages.add(image);
        }
    }

    /** {@code value} has the four channels and the mask of a clear that leaves nothing of what the image held. */
    void clearWhole(Image image, int[] value) {
        boolean needed = false;
        for (Segment segment : segments) {
            needed |= segment.readSurfaces.get(image.surface()) && !segment.isSettled(image);
        }
        if (needed) {
            write(image, Rect.EVERYTHING);
        }
        current.writtenSurfaces.set(image.surface());
        current.settledImages.add(image);
        cleared.put(image, value);
    }

    void read(int surface) {
        current.readSurfaces.set(surface);
    }

    void replaceProgram(int program) {
        int[] code = live.code(program);
        if (code != null) {
            current.settledPrograms.clear(program);
            writeUniforms(program);
            current.addUndo(out -> out.createProgram(program, code));
        }
        current.settledPrograms.set(program);
    }

    void writeUniforms(int program) {
        if (!current.settledPrograms.get(program)) {
            current.settledPrograms.set(program);
            current.addUndo(out -> live.writeUniforms(program, program, out));
        }
    }

    Rect areaOf(int surface) {
        Inspection.Shape shape = live.surface(surface);
        return new Rect(0, 0, shape.width(), shape.height());
    }

    /** Takes a fork back to the start and forward again. The player has to run each of the page's calls. */
    void replay(BiConsumer<Renderer, Recorded> player) {
        Renderer fork = renderer.fork(NOWHERE);
        try {
            Channel.record(heap, fork::submit, this::giveCopies);
            for (int i = segments.size() - 1; i >= 0; i--) {
                List<Recorded> undo = segments.get(i).undo;
                for (int j = undo.size() - 1; j >= 0; j--) {
                    undo.get(j).run(fork);
                }
            }
            for (Segment segment : segments) {
                for (Recorded step : segment.steps) {
                    if (step.call() == null) {
                        step.run(fork);
                    } else {
                        player.accept(fork, step);
                    }
                }
            }
            fork.finish();
        } finally {
            fork.dispose();
        }
    }

    /** A fork gets its own copy of all that it will write, so the context's objects are never touched. */
    private void giveCopies(CommandWriter out) {
        BitSet surfaces = new BitSet();
        BitSet buffers = new BitSet();
        for (Segment segment : segments) {
            surfaces.or(segment.writtenSurfaces);
            buffers.or(segment.writtenBuffers);
        }
        for (int surface = surfaces.nextSetBit(0); surface >= 0; surface = surfaces.nextSetBit(surface + 1)) {
            Inspection.Shape shape = live.surface(surface);
            if (shape != null) {
                create(out, surface, shape);
                for (int layer = 0; layer < shape.layers(); layer++) {
                    live.writeArea(new Image(surface, layer), areaOf(surface), out);
                }
            }
        }
        for (int buffer = buffers.nextSetBit(0); buffer >= 0; buffer = buffers.nextSetBit(buffer + 1)) {
            if (live.bufferBytes(buffer) >= 0) {
                out.createBuffer(buffer, live.bufferBytes(buffer));
                copyBytes(buffer, 0, live.bufferBytes(buffer), out);
            }
        }
    }

    private void copyBytes(int buffer, int offset, int length, CommandWriter out) {
        live.commands().readBuffer(buffer, offset, length, out.writeBuffer(buffer, offset, length));
    }

    private static void create(Commands out, int surface, Inspection.Shape shape) {
        out.createSurface(surface, shape.format(), shape.width(), shape.height(), shape.layers(), shape.samples());
    }
}
