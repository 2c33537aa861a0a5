package dev.softgl.browser;

import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.pipeline.transfer.FrameKernel;
import dev.softgl.pipeline.transfer.FrameKernel.Step;
import dev.softgl.render.Frame;
import dev.softgl.render.TileSet;
import dev.softgl.worker.wasm.Machine;
import java.util.List;
import org.teavm.interop.Export;

/** What JavaScript needs to put a drawing buffer's pixels on a 2D canvas. */
final class Frames {
    /** An engine swaps in optimised code only between calls, so a kernel takes this many pixels at a time. */
    private static final int RUN = 1 << 14;

    /** Up to this share of a frame's tiles, packing them and putting each run costs less than putting the whole. */
    private static final double MOST_CHANGED = 0.5;

    private static final TileSet FIRST_TILE = TileSet.touching(new Rect(0, 0, 1, 1));

    private Frames() {}

    /** TeaVM finds exports only in the classes that it reaches. */
    static void link() {}

    /** Hands a frame to a context's canvas, or only its changes. */
    static void show(int handle, Frame frame, TileSet changed) {
        // A stream takes a frame only from a canvas that has been drawn on.
        TileSet put = changed.isEmpty() ? FIRST_TILE : changed;
        if (put.count() > MOST_CHANGED * TileSet.touching(frame.area()).count() || !showChanges(handle, frame, put)) {
            Page.showFrame(handle, frame.address(), frame.width(), frame.height());
        }
    }

    private static boolean showChanges(int handle, Frame frame, TileSet changed) {
        Memory memory = Machine.heap().memory();
        List<Rect> runs = changed.runs(frame.area());
        int block = allocate(16 * runs.size() + frame.bytesOf(changed));
        if (block == 0) {
            return false;
        }
        int next = block;
        for (Rect run : runs) {
            for (int word : new int[] {run.x(), frame.topOf(run), run.width(), run.height()}) {
                memory.putInt(next, word);
                next += 4;
            }
        }
        frame.pack(memory, changed, next);
        boolean isShown = Page.showChanges(handle, block, runs.size());
        free(block);
        return isShown;
    }

    /** Returns 0 if there is no room. */
    @Export(name = "allocateFrame")
    static int allocate(int bytes) {
        try {
            return Machine.heap().allocate(bytes);
        } catch (OutOfMemoryException e) {
            return 0;
        }
    }

    @Export(name = "freeFrame")
    static void free(int address) {
        Machine.heap().free(address);
    }

    /** That of the drawing buffer; 0 if the context is lost. */
    @Export(name = "frameWidth")
    static int width(int handle) {
        return Contexts.get(handle).gl.drawingBufferWidth();
    }

    @Export(name = "frameHeight")
    static int height(int handle) {
        return Contexts.get(handle).gl.drawingBufferHeight();
    }

    /** Writes a part of the drawing buffer, counted from its top left, as a frame. Returns false if the context is lost. */
    @Export(name = "readFrame")
    static boolean read(int handle, int address, boolean premultiplied, int x, int y, int width, int height) {
        Rect part = new Rect(x, height(handle) - y - height, width, height);
        return Contexts.get(handle).context.readDrawingBuffer(address, premultiplied, part);
    }

    /** Returns the bits of {@link FrameKernel} that some premultiplied pixel has. */
    @Export(name = "surveyFrame")
    static int survey(int address, int pixels) {
        return run(Step.SURVEY, address, 0, 0, pixels);
    }

    /** Divides colours by alpha, into pixels of 4 bytes or of 4 half floats. */
    @Export(name = "straightenFrame")
    static void straighten(int source, int destination, int pixelBytes, int pixels) {
        run(pixelBytes == 4 ? Step.TO_BYTES : Step.TO_HALVES, source, destination, pixelBytes, pixels);
    }

    private static int run(Step step, int source, int destination, int pixelBytes, int pixels) {
        int found = 0;
        for (int first = 0; first < pixels && (found & FrameKernel.GLOWING) == 0; first += RUN) {
            int count = Math.min(RUN, pixels - first);
            FrameKernel kernel = new FrameKernel(step, count >= 4);
            found |= Machine.device().call(kernel, source + 4 * first, destination + pixelBytes * first, count);
        }
        return found;
    }
}
