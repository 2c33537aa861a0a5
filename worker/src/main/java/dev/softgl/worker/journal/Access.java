package dev.softgl.worker.journal;

import dev.softgl.memory.Name;
import dev.softgl.render.TileSet;

/** A step's use of some tiles in consecutive layers of an asset. */
final class Access {
    final Asset asset;
    final int layer;
    final int layers;
    TileSet touched;
    /** Of a write: the tiles in which nothing older survives. */
    TileSet replaced = TileSet.NONE;
    /** Of a write by which one layer is rendered or cleared: what the layer then holds. Otherwise null. */
    Name result;
    /** The tiles of that which the last search found to be needed. */
    TileSet neededAfter = TileSet.NONE;

    Access(Asset asset, int layer, int layers, TileSet touched) {
        this.asset = asset;
        this.layer = layer;
        this.layers = layers;
        this.touched = touched;
    }

    static Access toAll(Asset asset) {
        return new Access(asset, 0, asset.layers, asset.whole);
    }

    /** A write to a range of a buffer. */
    static Access replacing(Asset buffer, int offset, int length) {
        return new Access(buffer, 0, 1, buffer.touching(offset, length)).replacing(buffer.inside(offset, length));
    }

    Access replacing(TileSet tiles) {
        replaced = tiles;
        return this;
    }

    /** Makes it stand for another write to the same layers too. */
    void widen(Access write) {
        touched = touched.or(write.touched);
        replaced = replaced.or(write.replaced);
    }

    /** Counts from its first. */
    Layer layer(int index) {
        return asset.layer(layer + index);
    }

    long bytes() {
        return asset.bytesOf(touched) * layers;
    }
}
