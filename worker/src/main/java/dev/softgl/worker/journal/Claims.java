package dev.softgl.worker.journal;

import dev.softgl.render.TileSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The layers that a search takes from a renderer's holdings instead of having them rendered. A claim fails if a step
 * that has to run would first overwrite the layer. The search then begins again without it.
 */
final class Claims {
    private final Holdings holdings;
    private final Set<Layer> made = new HashSet<>();
    private final Set<Layer> failed = new HashSet<>();
    private int failedBefore;

    Claims(Holdings holdings) {
        this.holdings = holdings;
    }

    /** Ends the need for what a write leaves, if that is held. */
    void offer(Access write, Portion needed) {
        TileSet tiles = needed.layer(write.layer);
        if (!tiles.isEmpty() && holdings.has(write, tiles) && !failed.contains(write.layer(0))) {
            made.add(write.layer(0));
            needed.remove(write, tiles);
        }
    }

    /** Takes a step whose window has been found. */
    void check(Step step) {
        for (int i = 0; !made.isEmpty() && step.mayWrite() && i < step.writes.size(); i++) {
            Access write = step.writes.get(i);
            for (int layer = 0; layer < write.layers; layer++) {
                if (made.contains(write.layer(layer))) {
                    failed.add(write.layer(layer));
                }
            }
        }
    }

    /** Ends a search, and returns whether all its claims hold. */
    boolean settle() {
        boolean hold = failed.size() == failedBefore;
        failedBefore = failed.size();
        made.clear();
        return hold;
    }
}
