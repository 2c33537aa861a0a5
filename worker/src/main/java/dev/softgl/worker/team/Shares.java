package dev.softgl.worker.team;

import dev.softgl.render.TileSet;
import java.util.HashMap;
import java.util.Map;

/** The tiles that each worker of a crew owns. */
final class Shares {
    private final Map<Integer, TileSet> known = new HashMap<>();

    /** The crew has a bit for each of its workers. */
    TileSet of(int crew, int worker) {
        int size = Integer.bitCount(crew);
        int rank = Integer.bitCount(crew & (1 << worker) - 1);
        return known.computeIfAbsent(Port.PAGE * size + rank, key -> TileSet.share(rank, size));
    }
}
