package dev.softgl.worker.journal;

import dev.softgl.memory.Name;
import dev.softgl.render.TileSet;
import java.util.HashMap;
import java.util.Map;

/** What one renderer, or one team, has in the layers that it has rendered. It need not render that again. */
final class Holdings {
    /** Only tiles that were needed are sure to be right. */
    private record Held(Name name, TileSet tiles) {}

    private final Map<Layer, Held> held = new HashMap<>();

    /** Whether it has these tiles of what a write leaves. */
    boolean has(Access write, TileSet tiles) {
        Held found = write.result == null ? null : held.get(write.layer(0));
        return found != null && found.name.equals(write.result) && found.tiles.containsAll(tiles);
    }

    /** An entry has been carried out as the last search decided. */
    void note(JournalEntry entry) {
        for (Step step : entry.steps) {
            for (int i = 0; step.mayWrite() && i < step.writes.size(); i++) {
                Access write = step.writes.get(i);
                if (write.result == null) {
                    forget(write);
                } else {
                    held.put(write.layer(0), new Held(write.result, write.neededAfter));
                }
            }
        }
        for (Asset asset : entry.deleted) {
            forget(Access.toAll(asset));
        }
    }

    private void forget(Access access) {
        for (int i = 0; i < access.layers; i++) {
            held.remove(access.layer(i));
        }
    }
}
