package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.Stamps;
import dev.softgl.render.reuse.History;

/**
 * Rows of pixels that start on cache lines, in a plane for each layer or sample. Each plane has an apron of one pixel
 * all round, for filtering and for quads at an odd edge; a row's left apron is the end of the row before.
 */
final class Surface extends Resource {
    final PixelFormat format;
    final Layout layout;
    final int width;
    final int height;
    final int layers;
    final int samples;
    final int rowBytes;
    final int planeBytes;
    /** The last pass that samples it. */
    Work lastSampling;

    Clears.Planned lastClear;
    /** When its pixels last changed, on the renderer's clock. */
    long version;

    final StaleEdges staleEdges = new StaleEdges(this);
    final ClearStamps clearStamps = new ClearStamps();
    final History history;

    Surface(PixelFormat format, int width, int height, int layers, int samples) {
        this.format = format;
        this.layout = format.stored();
        this.width = width;
        this.height = height;
        this.layers = layers;
        this.samples = samples;
        rowBytes = (width + 2) * layout.bytes() + Heap.ALIGNMENT - 1 & -Heap.ALIGNMENT;
        planeBytes = rowBytes * (height + 2);
        history = new History(width, height);
    }

    /** Gives it its memory and its first pixels. Until it is used, a surface costs neither. */
    void allocate(Heap heap) {
        int stampBytes = layers * Stamps.bytes(width, height);
        long size = Heap.ALIGNMENT + (long) planeBytes * layers * samples + stampBytes;
        block = format.isDepth() ? heap.allocate(size) : heap.allocateZeroed(size);
        bytes = (int) size;
        if (format.isDepth()) {
            heap.memory().putFloat(block, 1);
            for (int filled = 4; filled < bytes; filled += Math.min(filled, bytes - filled)) {
                heap.memory().copy(block, block + filled, Math.min(filled, bytes - filled));
            }
        }
        heap.memory().fill(stampWords(0), stampBytes, format.isDepth() ? 0 : ClearStamps.FIRST_STAMP_BYTE);
    }

    /** Copies an area's stored bytes to or from rows without gaps, for each sample in turn. */
    void transfer(Memory memory, int layer, Rect area, int rows, boolean inward) {
        int length = area.width() * layout.bytes();
        int packed = rows;
        for (int sample = 0; sample < samples; sample++) {
            for (int y = area.y(); y < area.y() + area.height(); y++, packed += length) {
                int stored = address(area.x(), y, layer + sample);
                memory.copy(inward ? packed : stored, inward ? stored : packed, length);
            }
        }
    }

    /** Whether all the stored bytes of an area within one tile are zeros. */
    boolean isBlank(Memory memory, int layer, Rect area) {
        boolean known = isKnownBlank(memory, layer, area);
        for (int plane = layer; !known && plane < layer + samples; plane++) {
            for (int y = area.y(); y < area.y() + area.height(); y++) {
                if (!memory.isZeros(address(area.x(), y, plane), area.width() * layout.bytes())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Gives an area what {@link #transfer} took, or zeros if {@code rows} is 0. It keeps the stamps up to date. */
    void restore(Memory memory, int layer, Rect area, int rows) {
        if (rows != 0) {
            transfer(memory, layer, area, rows, true);
            ClearStamps.remove(memory, stampWords(layer), area);
            return;
        }
        for (Rect run : TileSet.ALL
                .where(area, tile -> !isKnownBlank(memory, layer, tile))
                .runs(area)) {
            erase(memory, layer, run);
            ClearStamps.remove(memory, stampWords(layer), run);
        }
    }

    /** Returns those of some tiles that a receiver lacks, which is about to be sent them. No stage may be pending. */
    TileSet markSent(Memory memory, int layer, TileSet tiles, Object receiver) {
        if (!clearStamps.sent.renew(receiver, version)) {
            for (int word = stampWords(0); word < stampWords(layers); word += 4) {
                memory.putInt(word, memory.getInt(word) & ~Stamps.SENT);
            }
        }
        return tiles.where(area(), tile -> {
            int word = Stamps.ofTile(stampWords(layer), tile.x(), tile.y());
            int stamp = memory.getInt(word);
            memory.putInt(word, stamp | Stamps.SENT);
            return (stamp & Stamps.SENT) == 0;
        });
    }

    /** Reading a tile would have the system map its pages. */
    private boolean isKnownBlank(Memory memory, int layer, Rect tile) {
        return clearStamps.showZeros(memory, stampWords(layer), tile.x(), tile.y(), version);
    }

    /** Rows that are blank already are only read, since a page costs memory once it is written. */
    private void erase(Memory memory, int layer, Rect area) {
        int length = area.width() * layout.bytes();
        for (int plane = layer; plane < layer + samples; plane++) {
            for (int y = area.y(); y < area.y() + area.height(); y++) {
                if (!memory.isZeros(address(area.x(), y, plane), length)) {
                    memory.fill(address(area.x(), y, plane), length, 0);
                }
            }
        }
    }

    /** The address of a layer's {@link Stamps}, which follow the last plane. */
    int stampWords(int layer) {
        return block + Heap.ALIGNMENT + planeBytes * layers * samples + layer * Stamps.bytes(width, height);
    }

    Rect area() {
        return new Rect(0, 0, width, height);
    }

    int address(int x, int y, int layer) {
        return block + Heap.ALIGNMENT + layer * planeBytes + (y + 1) * rowBytes + x * layout.bytes();
    }

    /** Writes the three words by which kernels know a target, or a side of a copy. */
    void describe(Memory memory, int record, int x, int y, int layer) {
        memory.putInt(record, address(x, y, layer));
        memory.putInt(record + 4, rowBytes);
        memory.putInt(record + 8, planeBytes);
    }
}
