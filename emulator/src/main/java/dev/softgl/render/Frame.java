package dev.softgl.render;

import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;

/** A presented picture in memory: RGBA8 rows without gaps, top row first, alpha as drawn. Its areas count from the bottom. */
public record Frame(int address, int width, int height) {
    public Rect area() {
        return new Rect(0, 0, width, height);
    }

    int bytes() {
        return 4 * width * height;
    }

    public int bytesOf(TileSet tiles) {
        int bytes = 0;
        for (Rect run : tiles.runs(area())) {
            bytes += 4 * run.width() * run.height();
        }
        return bytes;
    }

    /** Copies out the {@link TileSet#runs} of some tiles end to end, each laid out as a frame of its own. */
    public void pack(Memory memory, TileSet tiles, int packed) {
        copy(memory, tiles, packed, true);
    }

    public void unpack(Memory memory, TileSet tiles, int packed) {
        copy(memory, tiles, packed, false);
    }

    /** The rows above an area. */
    public int topOf(Rect part) {
        return height - part.y() - part.height();
    }

    private void copy(Memory memory, TileSet tiles, int packed, boolean packing) {
        int next = packed;
        for (Rect run : tiles.runs(area())) {
            int length = 4 * run.width();
            int row = address + 4 * (topOf(run) * width + run.x());
            for (int y = 0; y < run.height(); y++, row += 4 * width, next += length) {
                memory.copy(packing ? row : next, packing ? next : row, length);
            }
        }
    }
}
