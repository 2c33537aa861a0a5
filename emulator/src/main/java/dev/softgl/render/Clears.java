package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.ClearJob;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.raster.ClearKernel;

/** Turns clears into batches of the open pass. */
final class Clears {
    private final Device device;
    private final Memory memory;
    private final Timeline timeline;

    Clears(Device device, Timeline timeline) {
        this.device = device;
        this.memory = device.heap.memory();
        this.timeline = timeline;
    }

    void clear(Surface surface, int layer, Rect requested, int[] value, int writeMask) {
        Rect area = requested.intersect(surface.area());
        if (!timeline.window().meets(area)) {
            return;
        }
        timeline.precedeTarget(surface);
        Pass pass = timeline.pass();
        int job = pass.allocate(ClearJob.BYTES);
        boolean masked = false;
        for (int i = 0; i < 4; i++) {
            int word = i % PixelCodec.words(surface.layout);
            int written = surface.format == PixelFormat.STENCIL8
                    ? writeMask & 0xff
                    : PixelCodec.bitsOf(surface.layout, writeMask, word);
            masked |= written != PixelCodec.bitsOf(surface.layout, 15, word);
            memory.putInt(job + ClearJob.WRITTEN_BITS + 4 * i, written * PixelCodec.repeater(surface.layout));
            memory.putInt(job + ClearJob.VALUE + 4 * i, value[i]);
        }
        OutputBinder.describeBounds(memory, job + ClearJob.BOUNDS, area);
        surface.describe(memory, job + ClearJob.TARGET, 0, 0, layer);
        memory.putInt(job + ClearJob.SAMPLES, surface.samples);
        int box = Tiles.box(area.x(), area.y(), area.x() + area.width() - 1, area.y() + area.height() - 1);
        Planned last = surface.lastClear;
        if (last != null
                && last.pass == pass
                && last.version == surface.version
                && last.layer == layer
                && !masked
                && area.equals(surface.area())) {
            // As when a page clears a drawing buffer that presenting has just cleared.
            pass.cancel(last.batch);
        }
        int batch = pass.batches();
        boolean color = !surface.format.isDepth() && surface.format != PixelFormat.STENCIL8;
        int painter = device.kernels.slotOf(new ClearKernel(surface.layout, masked, color));
        pass.addBatch(0, painter, job, box, 0, 0);
        pass.cover(area);
        long earlier = surface.version;
        timeline.target(surface, layer, area).clear(area, masked);
        if (pass.repetition.tries()) {
            pass.repetition.name(
                    batch,
                    new Digest().add(painter).add(memory, job, ClearJob.STAMPS).name());
        }
        memory.putInt(job + ClearJob.STAMPS, surface.stampWords(layer));
        if (!masked && area.equals(surface.area()) && device.kernels.isOptimizing()) {
            memory.putInt(job + ClearJob.STAMPS + 4, surface.clearStamps.cleared(value, earlier, surface.version));
        } else {
            memory.putInt(job + ClearJob.STAMPS + 4, 0);
            surface.clearStamps.drawn(earlier, surface.version);
        }
        surface.lastClear = new Planned(pass, batch, layer, surface.version);
    }

    /** A clear in a pass, and the version that it gave its surface. */
    record Planned(Pass pass, int batch, int layer, long version) {}
}
