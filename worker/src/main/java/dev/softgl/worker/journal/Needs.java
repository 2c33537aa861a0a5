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
        keepsAll = true;
        return search(entries, null);
    }

    /** The same for one renderer, which is about to take the journal's last entries and may hold some results already. */
    double ofRenderer(List<JournalEntry> entries, Holdings holdings) {
        keepsAll = true;
        return searchBeyond(holdings, entries);
    }

    /** Finds what a renderer lacks for the read at the end, and returns its cost. */
    double ofRead(List<JournalEntry> entries, Holdings holdings) {
        keepsAll = false;
        return searchBeyond(holdings, entries);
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

    private double searchBeyond(Holdings holdings, List<JournalEntry> entries) {
        Claims claims = new Claims(holdings);
        double cost;
        do {
            cost = search(entries, claims);
        } while (!claims.settle());
        return cost;
    }

    /** Without claims, what it finds holds for every renderer. */
    private double search(List<JournalEntry> entries, Claims claims) {
        search++;
        lastTurn = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).turn;
        double cost = 0;
        for (int i = entries.size() - 1; i >= 0; i--) {
            JournalEntry entry = entries.get(i);
            for (int j = entry.steps.size() - 1; j >= 0; j--) {
                Step step = entry.steps.get(j);
                if (claims == null) {
                    step.window = windowOf(step);
                    step.dead = step.window.isEmpty();
                    noteCarried(step, entry.turn);
                } else {
                    for (Access write : step.writes) {
                        claims.offer(write, atStart(write.asset));
                    }
                    step.window = windowOf(step);
                    claims.check(step);
                }
                if (!step.window.isEmpty()) {
                    passOver(step, entry.turn);
                    cost += step.cost(step.window);
                }
            }
        }
        return cost;
    }

    private TileSet windowOf(Step step) {
        if (step.dead) {
            return TileSet.NONE;
        }
        if (step.host != null) {
            return TileSet.ALL;
        }
        if (step.wanted) {
            return keepsAll || step.kind == Step.Kind.READ ? TileSet.ALL : TileSet.NONE;
        }
        boolean counts = step.kind == Step.Kind.RENDER
                && step.query != null
                && !atStart(step.query).isEmpty();
        TileSet window = counts ? step.extent : TileSet.NONE;
        for (Access write : step.writes) {
            window = window.or(atStart(write.asset).within(write));
        }
        return step.divisible || window.isEmpty() ? window : TileSet.ALL;
    }

    private void noteCarried(Step step, int turn) {
        for (int i = 0; !step.dead && step.isRendering() && i < step.writes.size(); i++) {
            Access write = step.writes.get(i);
            if (!atStart(write.asset).within(write).isEmpty() && write.asset.neededInTurn > turn) {
                carried.add(write.asset);
            }
        }
    }

    /** A target that is drawn over stays needed by itself, so blending needs no entry among the reads. */
    private void passOver(Step step, int turn) {
        for (Access write : step.writes) {
            Portion needed = atStart(write.asset);
            write.neededAfter = needed.layer(write.layer);
            needed.remove(write, write.replaced);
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
