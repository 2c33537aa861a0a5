package dev.softgl.render;

import dev.softgl.command.PixelData.Alpha;
import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.FrameJob;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;

/** Makes a renderer's frames. It keeps the last, and renews only the tiles that have been written since. */
final class Presenter {
    private final Device device;
    private final Memory memory;
    private final Timeline timeline;
    private final PixelTransfers transfers;
    private final Output output;

    // Of the last frame, or null.
    private Frame frame;
    private Source source;
    private Work work;

    private record Source(Surface surface, Alpha alpha, TileSet window) {}

    Presenter(Device device, Timeline timeline, PixelTransfers transfers, Output output) {
        this.device = device;
        this.memory = device.heap.memory();
        this.timeline = timeline;
        this.transfers = transfers;
        this.output = output;
    }

    void present(Surface shown, Alpha alpha) {
        timeline.closePass();
        Source wanted = new Source(shown, alpha, timeline.window());
        int columns = Tiles.columns(shown.width);
        int tiles = columns * Tiles.rows(shown.height);
        // Helpers would overwrite a frame that the host has yet to get.
        if (!wanted.equals(source) || Work.isPending(work)) {
            dispose();
            frame = new Frame(device.heap.allocate(4L * shown.width * shown.height + tiles), shown.width, shown.height);
            source = wanted;
        }
        Frame made = frame;
        for (int tile = 0; tile < tiles; tile++) {
            memory.putByte(flagsOf(made) + tile, wanted.window.contains(tile % columns, tile / columns) ? 1 : 0);
        }
        work = transfers.beginFrame(shown, made, alpha);
        int job = work.address + Stage.ARGUMENTS;
        boolean hasMarks = shown.clearStamps.shown.renew(made, shown.version) && device.kernels.isOptimizing();
        memory.putInt(job + FrameJob.STAMPS, shown.stampWords(0));
        memory.putInt(job + FrameJob.HAS_MARKS, hasMarks ? 1 : 0);
        memory.putInt(job + FrameJob.FLAGS, flagsOf(made));
        work.sequels.add(() -> deliver(made));
        timeline.use(work, shown, false);
        timeline.submit(work);
    }

    /** Frees the last frame, once the host has had it. */
    void dispose() {
        Frame last = frame;
        frame = null;
        source = null;
        if (last != null) {
            timeline.afterwards(last.bytes(), () -> device.heap.free(last.address()));
        }
    }

    private void deliver(Frame made) {
        if (!timeline.hasFaulted()) {
            output.frame(made, TileSet.ALL.where(made.area(), tile -> wasCopied(made, tile)));
        }
    }

    private boolean wasCopied(Frame made, Rect tile) {
        int number = tile.y() / Tiles.HEIGHT * Tiles.columns(made.width()) + tile.x() / Tiles.WIDTH;
        return memory.getByte(flagsOf(made) + number) != 0;
    }

    /** They follow the pixels. */
    private static int flagsOf(Frame made) {
        return made.address() + made.bytes();
    }
}
