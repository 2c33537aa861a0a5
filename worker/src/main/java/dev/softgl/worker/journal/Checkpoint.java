package dev.softgl.worker.journal;

import dev.softgl.memory.Memory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Tiles that workers are to send back at the end of a turn: those that were rendered and can still be seen. */
public final class Checkpoint {
    private final int turn;
    private final List<Excerpt> excerpts = new ArrayList<>();
    /** Their numbers may have new owners by the time that the tiles arrive. */
    private final Assets assets = new Assets();

    private long bytes;

    private Checkpoint(int turn) {
        this.turn = turn;
    }

    static Checkpoint of(List<JournalEntry> entries, int turn, Predicate<Asset> chosen) {
        Map<Asset, Portion> rendered = new LinkedHashMap<>();
        for (JournalEntry entry : entries) {
            for (Step step : entry.steps) {
                for (Access write : step.writes) {
                    if (step.kind == Step.Kind.UPLOAD && rendered.containsKey(write.asset)) {
                        // Such as an earlier checkpoint, of a step that lives on because another reads it.
                        rendered.get(write.asset).remove(write, write.replaced);
                    } else if (step.isRendering() && !step.dead && isWanted(write.asset, chosen)) {
                        rendered.computeIfAbsent(write.asset, Portion::new).add(write, write.touched.and(step.window));
                    }
                }
            }
        }
        Checkpoint checkpoint = new Checkpoint(turn);
        for (Map.Entry<Asset, Portion> asset : rendered.entrySet()) {
            checkpoint.assets.add(asset.getKey());
            checkpoint.bytes += asset.getValue().bytes();
            asset.getValue().list(checkpoint.excerpts);
        }
        return checkpoint;
    }

    private static boolean isWanted(Asset asset, Predicate<Asset> chosen) {
        return !asset.deleted && !asset.invalid && chosen.test(asset);
    }

    public int turn() {
        return turn;
    }

    public List<Excerpt> excerpts() {
        return excerpts;
    }

    public long bytes() {
        return bytes;
    }

    /** These bytes are what a buffer held then, and not what is remembered of it now. */
    void analyze(Memory memory, JournalEntry entry) {
        new Analyzer(memory, assets).analyze(entry);
    }
}
