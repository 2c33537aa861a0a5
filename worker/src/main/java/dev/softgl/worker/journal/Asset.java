package dev.softgl.worker.journal;

import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Name;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.render.TileSet;

/**
 * A surface, a buffer or a query, from its creation to its deletion; its number may have other owners before and
 * after. A buffer counts as one row of tiles, each a 64th of its bytes, and a query as one tile.
 */
final class Asset {
    /** The most bytes of a buffer that may hold a quad, and so are worth remembering. */
    private static final int REMEMBERED_BYTES = 512;

    final int number;
    /** Null unless it is a surface. */
    final PixelFormat format;

    final Rect area;
    final int layers;
    final long bytes;
    final TileSet whole;
    /** The name of a new layer's contents, which tells the format and size too. */
    final Name blank;

    /** A small buffer's bytes, until the pipeline writes one. */
    byte[] remembered;

    boolean deleted;
    /** Whether its contents were given up, and it has not been cleared since. */
    boolean invalid;
    /** The last step that lists it as an input. */
    Step lastReader;
    /** The last with its uploads among a run's draws, unless that run has begun to read it since. */
    Step lastRefill;

    /** Whether the page's renderer has come to its creation. */
    boolean isInReplica;

    // Of the search in hand. See Needs.
    final Portion needed = new Portion(this);
    int search;
    int neededInTurn;

    private final Layer[] namedLayers;

    private Asset(int number, PixelFormat format, Rect area, int layers, long bytes) {
        this.number = number;
        this.format = format;
        this.area = area;
        this.layers = layers;
        this.bytes = bytes;
        whole = TileSet.touching(area);
        int[] shape = {format == null ? -1 : format.ordinal(), area.width(), area.height(), layers};
        blank = new Digest().add(shape).add(bytes).name();
        namedLayers = new Layer[layers];
    }

    static Asset surface(int number, PixelFormat format, int width, int height, int layers, int samples) {
        long bytes = (long) width * height * layers * samples * format.stored().bytes();
        return new Asset(number, format, new Rect(0, 0, width, height), layers, bytes);
    }

    static Asset buffer(int number, int size) {
        Asset buffer = new Asset(number, null, Excerpt.placeOf(size, 0, size), 1, size);
        buffer.remembered = size <= REMEMBERED_BYTES ? new byte[size] : null;
        return buffer;
    }

    static Asset query(int number) {
        return new Asset(number, null, new Rect(0, 0, 1, 1), 1, 0);
    }

    Layer layer(int index) {
        if (namedLayers[index] == null) {
            namedLayers[index] = new Layer(blank);
        }
        return namedLayers[index];
    }

    /** The tiles that have a pixel of an area. */
    TileSet touching(Rect part) {
        Rect inside = part.intersect(area);
        return inside.equals(area) ? whole : TileSet.touching(inside);
    }

    /** The tiles that have no pixel outside an area. */
    TileSet inside(Rect part) {
        Rect inside = part.intersect(area);
        return inside.equals(area) ? whole : TileSet.inside(inside, area.width(), area.height());
    }

    /** Roughly, as tiles at the edge count for whole ones. */
    long bytesOf(TileSet tiles) {
        return bytes / layers * tiles.count() / Math.max(1, whole.count());
    }

    /** Of a buffer. */
    TileSet touching(int offset, int length) {
        return length == bytes ? whole : TileSet.touching(Excerpt.placeOf((int) bytes, offset, length));
    }

    /** Of a buffer. */
    TileSet inside(int offset, int length) {
        int block = Excerpt.blockBytes((int) bytes);
        int first = (offset + block - 1) / block;
        int end = offset + length == bytes ? area.width() / Tiles.WIDTH : (offset + length) / block;
        return touching(new Rect(first * Tiles.WIDTH, 0, (end - first) * Tiles.WIDTH, 1));
    }
}
