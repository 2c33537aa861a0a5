package dev.softgl.render;

import static dev.softgl.pipeline.layout.CopyJob.*;

import dev.softgl.command.Blit;
import dev.softgl.command.PixelData;
import dev.softgl.command.PixelData.Alpha;
import dev.softgl.command.Rect;
import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.compression.BlockKernel;
import dev.softgl.pipeline.layout.FrameJob;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.transfer.CopyKernel;
import dev.softgl.pipeline.transfer.CopyKernel.Scaling;
import dev.softgl.pipeline.transfer.PresentKernel;

/** Plans the stages that move pixels into, between and out of surfaces. */
final class PixelTransfers {
    private final Memory memory;
    private final Timeline timeline;
    private final boolean optimizing;

    PixelTransfers(Memory memory, Timeline timeline, boolean optimizing) {
        this.optimizing = optimizing;
        this.memory = memory;
        this.timeline = timeline;
    }

    /** {@code address} is in {@code buffer}, or if that is null, in a payload that lasts for the call. */
    void upload(Surface surface, int layer, Rect area, int layers, PixelData data, Buffer buffer, int address) {
        if (area.isEmpty() || layers == 0) {
            return;
        }
        Work work;
        if (data.format().isCompressed()) {
            work = beginDecoding(new BlockKernel(data.format()), buffer, surface, area, layers);
        } else {
            Layout from = PixelCodec.raw(data.format().packed());
            CopyKernel kernel = new CopyKernel(
                    from, 1, PixelCodec.raw(surface.layout), 1, Scaling.NONE, data.alpha(), area.width() >= 4);
            work = begin(kernel, buffer, surface, area, layers);
        }
        boolean now = buffer == null && !Work.isPending(surface.lastUse);
        int source = buffer != null || now
                ? address
                : timeline.keep(work, address, data.span(area.width(), area.height(), layers));
        describe(work, SOURCE, source, data, area);
        describe(work, DESTINATION, surface, area.x(), area.y(), layer);
        long earlier = surface.version;
        if (now) {
            timeline.use(work, surface, true);
            timeline.runNow(work);
        } else {
            submit(work, buffer, surface);
        }
        surface.staleEdges.written(earlier, area, layer, layers);
    }

    /** {@code address} is in {@code buffer} unless that is null. */
    void read(Surface surface, int layer, Rect area, PixelData data, Buffer buffer, int address) {
        if (area.isEmpty()) {
            return;
        }
        Work work = begin(reader(surface, area, data), surface, buffer, area, 1);
        describe(work, SOURCE, surface, area.x(), area.y(), layer);
        describe(work, DESTINATION, address, data, area);
        submit(work, surface, buffer);
    }

    /** A stage of the {@link PresentKernel}, of whose arguments only those of the copy are filled in. */
    Work beginFrame(Surface surface, Frame frame, Alpha alpha) {
        Rect area = surface.area();
        PixelData data = new PixelData(PixelFormat.RGBA8, 4 * area.width(), 0, true, alpha);
        PresentKernel kernel = new PresentKernel(reader(surface, area, data));
        Work work = begin(kernel, surface, null, area, Tiles.rows(area.height()), 1, FrameJob.BYTES - BYTES);
        describe(work, SOURCE, surface, 0, 0, 0);
        describe(work, DESTINATION, frame.address(), data, area);
        return work;
    }

    private static CopyKernel reader(Surface surface, Rect area, PixelData data) {
        Layout to = PixelCodec.raw(data.format().packed());
        return new CopyKernel(
                PixelCodec.raw(surface.layout), surface.samples, to, 1, Scaling.NONE, data.alpha(), area.width() >= 4);
    }

    void blit(Surface source, Surface destination, Blit blit) {
        Axis across = Axis.of(
                blit.from().x0(), blit.from().x1(), blit.to().x0(), blit.to().x1());
        Axis up = Axis.of(
                blit.from().y0(), blit.from().y1(), blit.to().y0(), blit.to().y1());
        Rect area = blit.clip().intersect(destination.area());
        int left = across.first(area.x(), area.width(), source.width);
        int bottom = up.first(area.y(), area.height(), source.height);
        area = new Rect(
                left,
                bottom,
                across.length(left, area.x() + area.width(), source.width),
                up.length(bottom, area.y() + area.height(), source.height));
        if (area.isEmpty()) {
            return;
        }
        Scaling scaling =
                across.step == 1 && up.step == 1 ? Scaling.NONE : blit.linear() ? Scaling.LINEAR : Scaling.NEAREST;
        boolean raw = blit.raw()
                || source.layout.equals(destination.layout) && scaling != Scaling.LINEAR && source.samples == 1;
        Layout from = raw ? PixelCodec.raw(source.layout) : source.layout;
        Layout to = raw ? PixelCodec.raw(destination.layout) : destination.layout;
        int samples = source.format.isDepth() ? 1 : source.samples;
        CopyKernel kernel =
                new CopyKernel(from, samples, to, destination.samples, scaling, Alpha.KEEP, area.width() >= 4);
        Work work = begin(kernel, source, destination, area, 1);
        if (scaling == Scaling.NONE) {
            describe(
                    work,
                    SOURCE,
                    source,
                    (int) across.source(left),
                    (int) up.source(bottom),
                    blit.source().layer());
        } else {
            describe(work, SOURCE, source, 0, 0, blit.source().layer());
            describeScale(work, 0, across.source(left), across.step, source.width);
            describeScale(work, 1, up.source(bottom), up.step, source.height);
        }
        describe(
                work, DESTINATION, destination, left, bottom, blit.destination().layer());
        long earlier = destination.version;
        submit(work, source, destination);
        destination.staleEdges.written(earlier, area, blit.destination().layer(), 1);
    }

    void downsample(Surface source, Surface destination) {
        boolean merges = destination.layers < source.layers;
        boolean halves = optimizing
                && source.width == 2 * destination.width
                && source.height == 2 * destination.height
                && destination.width >= 4;
        Scaling scaling = merges ? Scaling.LINEAR_IN_VOLUME : halves ? Scaling.HALF : Scaling.LINEAR;
        CopyKernel kernel =
                new CopyKernel(source.layout, 1, destination.layout, 1, scaling, Alpha.KEEP, destination.width >= 4);
        Work work = begin(kernel, source, destination, destination.area(), destination.layers);
        describe(work, SOURCE, source, 0, 0, 0);
        describe(work, DESTINATION, destination, 0, 0, 0);
        put(work, SOURCE + LAYER_BYTES, source.planeBytes * (merges ? 2 : 1));
        put(work, PARTNER, source.planeBytes);
        double across = (double) source.width / destination.width;
        double up = (double) source.height / destination.height;
        describeScale(work, 0, across / 2, across, source.width);
        describeScale(work, 1, up / 2, up, source.height);
        submit(work, source, destination);
    }

    private Work begin(CopyKernel kernel, Resource source, Resource destination, Rect area, int layers) {
        return begin(kernel, source, destination, area, (area.height() + BAND_ROWS - 1) / BAND_ROWS, layers, 0);
    }

    private Work beginDecoding(BlockKernel kernel, Buffer source, Surface destination, Rect area, int layers) {
        int[] tables = kernel.tables();
        int bands = (kernel.format().blockRows(area.height()) + BlockKernel.BAND_BLOCKS - 1) / BlockKernel.BAND_BLOCKS;
        int extraBytes = 4 * tables.length + bands * layers * BlockKernel.WORKSPACE_BYTES;
        Work work = begin(kernel, source, destination, area, bands, layers, extraBytes);
        for (int i = 0; i < tables.length; i++) {
            put(work, BYTES + 4 * i, tables[i]);
        }
        return work;
    }

    private Work begin(
            Generator kernel, Resource source, Resource destination, Rect area, int bands, int layers, int extraBytes) {
        if (source != null) {
            timeline.precede(source, false);
        }
        if (destination != null) {
            timeline.precede(destination, true);
        }
        Work work = timeline.stage(kernel, bands * layers, Stage.ARGUMENTS + BYTES + extraBytes);
        put(work, WIDTH, area.width());
        put(work, HEIGHT, area.height());
        put(work, BANDS, bands);
        return work;
    }

    private void submit(Work work, Resource source, Resource destination) {
        if (source != null) {
            timeline.use(work, source, false);
        }
        if (destination != null) {
            timeline.use(work, destination, true);
        }
        timeline.submit(work);
    }

    private void describe(Work work, int side, Surface surface, int x, int y, int layer) {
        surface.describe(memory, work.address + Stage.ARGUMENTS + side, x, y, layer);
        put(work, side + LAYER_BYTES, surface.planeBytes);
    }

    private void describe(Work work, int side, int address, PixelData data, Rect area) {
        put(work, side, data.flipped() ? address + (area.height() - 1) * data.rowStride() : address);
        put(work, side + ROW_BYTES, data.flipped() ? -data.rowStride() : data.rowStride());
        put(work, side + LAYER_BYTES, data.layerStride());
    }

    private void describeScale(Work work, int axis, double start, double step, int size) {
        put(work, START + 4 * axis, Float.floatToIntBits((float) start));
        put(work, STEP + 4 * axis, Float.floatToIntBits((float) step));
        put(work, LAST + 4 * axis, Float.floatToIntBits(size - 1));
    }

    private void put(Work work, int field, int value) {
        memory.putInt(work.address + Stage.ARGUMENTS + field, value);
    }

    /** How a blit maps the destination's pixels from {@code low} to before {@code high} to the source. */
    private record Axis(int low, int high, double origin, double step) {
        static Axis of(int from0, int from1, int to0, int to1) {
            double step = to0 == to1 ? 0 : ((double) from1 - from0) / ((double) to1 - to0);
            return new Axis(
                    Math.min(to0, to1),
                    step == 0 ? Integer.MIN_VALUE : Math.max(to0, to1),
                    to0 < to1 ? from0 : from1,
                    step);
        }

        /** Of the pixel's centre. */
        double source(int pixel) {
            return origin + (pixel + 0.5 - low) * step;
        }

        int first(int start, int length, int sourceSize) {
            int pixel = start;
            while (pixel < start + length && !isWritten(pixel, sourceSize)) {
                pixel++;
            }
            return pixel;
        }

        int length(int first, int end, int sourceSize) {
            int pixel = end;
            while (pixel > first && !isWritten(pixel - 1, sourceSize)) {
                pixel--;
            }
            return pixel - first;
        }

        private boolean isWritten(int pixel, int sourceSize) {
            return pixel >= low && pixel < high && source(pixel) >= 0 && source(pixel) < sourceSize;
        }
    }
}
