package dev.softgl.worker.journal;

import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * Tiles of one layer of a surface, or of a buffer, named so that any renderer can find them.
 *
 * @param bufferBytes the size of the buffer, or 0 for a surface
 */
public record Excerpt(int number, int layer, int bufferBytes, TileSet tiles) {
    public static Excerpt read(IntSupplier in) {
        return new Excerpt(in.getAsInt(), in.getAsInt(), in.getAsInt(), TileSet.read(in));
    }

    public void write(IntConsumer out) {
        out.accept(number);
        out.accept(layer);
        out.accept(bufferBytes);
        tiles.write(out);
    }

    /** Writes the commands that give another renderer as much of it as lies in a share. */
    public void copy(Renderer from, TileSet share, CommandWriter out) {
        if (bufferBytes == 0) {
            from.writeTiles(new Image(number, layer), tiles.and(share), out);
            return;
        }
        int block = blockBytes(bufferBytes);
        for (Rect run : tiles.and(share).runs(placeOf(bufferBytes, 0, bufferBytes))) {
            int offset = run.x() / Tiles.WIDTH * block;
            long length = (long) run.width() / Tiles.WIDTH * block;
            from.writeBytes(number, offset, (int) Math.min(length, bufferBytes - offset), out);
        }
    }

    /** The same, less the tiles of a surface that a receiver has been sent as they are. */
    public void update(Renderer from, TileSet share, Object receiver, CommandWriter out) {
        TileSet own = tiles.and(share);
        copy(from, bufferBytes == 0 ? from.claimUnsent(new Image(number, layer), own, receiver) : own, out);
    }

    /** The bytes of a buffer that count as one tile. */
    static int blockBytes(int bufferBytes) {
        return bufferBytes / Long.SIZE + 1;
    }

    /** The tiles of a buffer that hold some of its bytes, as an area. */
    static Rect placeOf(int bufferBytes, int offset, int length) {
        int first = offset / blockBytes(bufferBytes);
        int end = length == 0 ? first : (offset + length - 1) / blockBytes(bufferBytes) + 1;
        return new Rect(first * Tiles.WIDTH, 0, (end - first) * Tiles.WIDTH, 1);
    }
}
