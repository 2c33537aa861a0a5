package dev.softgl.render;

import dev.softgl.command.Rect;
import java.util.BitSet;

/**
 * The layers of a surface in which an edge has changed since the apron was filled. A write that does not report its
 * place counts as one to every layer.
 */
final class StaleEdges {
    private final Surface surface;
    private final BitSet layers = new BitSet();
    /** The version of the surface up to which every write is accounted for. */
    private long version;

    StaleEdges(Surface surface) {
        this.surface = surface;
    }

    /** Reports the place of the write that took the surface from an earlier version to its present one. */
    void written(long earlier, Rect area, int firstLayer, int layerCount) {
        if (version != earlier) {
            return;
        }
        version = surface.version;
        if (area.x() == 0
                || area.y() == 0
                || area.x() + area.width() == surface.width
                || area.y() + area.height() == surface.height) {
            layers.set(firstLayer, firstLayer + layerCount);
        }
    }

    BitSet layers() {
        if (version != surface.version) {
            version = surface.version;
            layers.set(0, surface.layers);
        }
        return layers;
    }

    void clear() {
        version = surface.version;
        layers.clear();
    }
}
