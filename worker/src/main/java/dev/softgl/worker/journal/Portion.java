package dev.softgl.worker.journal;

import dev.softgl.render.TileSet;
import java.util.Arrays;
import java.util.List;

/** Some tiles of each layer of an asset. */
final class Portion {
    private final Asset asset;
    /** Null while every layer has the same tiles, as most assets have but one layer. */
    private TileSet[] layers;

    private TileSet common = TileSet.NONE;

    Portion(Asset asset) {
        this.asset = asset;
    }

    TileSet layer(int layer) {
        return layers == null ? common : layers[layer];
    }

    boolean isEmpty() {
        for (int layer = 0; layer < distinctLayers(); layer++) {
            if (!layer(layer).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    void setAll(TileSet tiles) {
        layers = null;
        common = tiles;
    }

    void add(Access access, TileSet tiles) {
        change(access, tiles, true);
    }

    void remove(Access access, TileSet tiles) {
        change(access, tiles, false);
    }

    /** Those of the access's tiles that it has in any of the access's layers. */
    TileSet within(Access access) {
        TileSet found = TileSet.NONE;
        for (int i = 0; i < (layers == null ? 1 : access.layers); i++) {
            found = found.or(layer(access.layer + i).and(access.touched));
        }
        return found;
    }

    /** Lists the tiles that are also in another portion of the asset. */
    void list(Portion mask, List<Excerpt> out) {
        for (int layer = 0; layer < asset.layers; layer++) {
            TileSet tiles = layer(layer).and(mask.layer(layer));
            if (!tiles.isEmpty()) {
                out.add(new Excerpt(asset.number, layer, asset.format == null ? (int) asset.bytes : 0, tiles));
            }
        }
    }

    void list(List<Excerpt> out) {
        list(this, out);
    }

    long bytes() {
        long bytes = 0;
        for (int layer = 0; layer < asset.layers; layer++) {
            bytes += asset.bytesOf(layer(layer));
        }
        return bytes;
    }

    private int distinctLayers() {
        return layers == null ? 1 : layers.length;
    }

    private void change(Access access, TileSet tiles, boolean adding) {
        if (layers == null && access.layers == asset.layers) {
            common = adding ? common.or(tiles) : common.minus(tiles);
            return;
        }
        if (layers == null) {
            layers = new TileSet[asset.layers];
            Arrays.fill(layers, common);
        }
        for (int layer = access.layer; layer < access.layer + access.layers; layer++) {
            layers[layer] = adding ? layers[layer].or(tiles) : layers[layer].minus(tiles);
        }
    }
}
