package dev.softgl.worker.journal;

import dev.softgl.render.TileSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches a journal from its end back, and gives each step the window of tiles that something needs it for. */
final class Needs {
    /** The assets in which rendering of one turn is needed by a later one. */
    final Set<Asset> carried = new HashSet<>();

    private int search;
    private boolean keepsAll;
    private int lastTurn;

    /** Finds what the wanted results and any later command could depend on, and returns its cost. The rest is dead. */
    double ofEverything(List<JournalEntry> entries) {
        carried.clear();
        return search(entries, true);
    }

    /** Finds what the read at the end depends on, and returns its cost. */
    double ofRead(List<JournalEntry> entries) {
        return search(entries, false);
    }

    /** What the last search needs of an asset before the first entry. */
    Portion atStart(Asset asset) {
        if (asset.search != search) {
            asset.search = search;
            asset.needed.setAll(keepsAll && !asset.deleted ? asset.whole : TileSet.NONE);
            asset.neededInTurn = lastTurn;
        }
        return asset.needed;
    }

    private double search(List<JournalEntry> entries, boolean everything) {
        search++;
        keepsAll = everything;
        lastTurn = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).turn;
        double cost = 0;
        for (int i = entries.size() - 1; i >= 0; i--) {
            JournalEntry entry = entries.get(i);
            for (int j = entry.steps.size() - 1; j >= 0; j--) {
                Step step = entry.steps.get(j);
                step.window = step.dead ? TileSet.NONE : windowOf(step, entry.turn);
                if (step.window.isEmpty()) {
                    step.dead |= everything;
                } else {
                    passOver(step, entry.turn);
                    cost += step.cost(step.window);
                }
            }
        }
        return cost;
    }

    private TileSet windowOf(Step step, int turn) {
        if (step.wanted) {
            return keepsAll || step.kind == Step.Kind.READ ? TileSet.ALL : TileSet.NONE;
        }
        boolean counts = step.kind == Step.Kind.RENDER
                && step.query != null
                && !atStart(step.query).isEmpty();
        TileSet window = counts ? step.extent : TileSet.NONE;
        for (Access write : step.writes) {
            TileSet needed = atStart(write.asset).within(write);
            if (keepsAll && step.isRendering() && !needed.isEmpty() && write.asset.neededInTurn > turn) {
                carried.add(write.asset);
            }
            window = window.or(needed);
        }
        return step.divisible || window.isEmpty() ? window : TileSet.ALL;
    }

    /** A target that is drawn over stays needed by itself, so blending needs no entry among the reads. */
    private void passOver(Step step, int turn) {
        for (Access write : step.writes) {
            atStart(write.asset).remove(write, write.replaced);
        }
        for (Access read : step.aligned) {
            need(read, read.touched.and(step.window), turn);
        }
        for (Access read : step.inputs) {
            need(read, read.touched, turn);
        }
        if (step.kind == Step.Kind.QUERY_RESULT) {
            atStart(step.query).setAll(step.query.whole);
        }
    }

    private void need(Access read, TileSet tiles, int turn) {
        Portion needed = atStart(read.asset);
        if (needed.isEmpty()) {
            read.asset.neededInTurn = turn;
        }
        needed.add(read, tiles);
    }
}
