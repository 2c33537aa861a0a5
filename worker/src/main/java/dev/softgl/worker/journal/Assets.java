package dev.softgl.worker.journal;

import java.util.ArrayList;
import java.util.List;

/** Whom the numbers of buffers and surfaces stand for, at one place in the stream. */
final class Assets {
    private final List<Asset> buffers = new ArrayList<>();
    private final List<Asset> surfaces = new ArrayList<>();
    private long bytes;

    /** Null if there is none. */
    Asset buffer(int number) {
        return number < buffers.size() ? buffers.get(number) : null;
    }

    /** Null if there is none. */
    Asset surface(int number) {
        return number < surfaces.size() ? surfaces.get(number) : null;
    }

    long bytes() {
        return bytes;
    }

    void add(Asset asset) {
        List<Asset> table = asset.format == null ? buffers : surfaces;
        while (table.size() <= asset.number) {
            table.add(null);
        }
        table.set(asset.number, asset);
        bytes += asset.bytes;
    }

    void remove(Asset asset) {
        (asset.format == null ? buffers : surfaces).set(asset.number, null);
        bytes -= asset.bytes;
    }
}
