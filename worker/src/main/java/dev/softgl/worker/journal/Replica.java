package dev.softgl.worker.journal;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Heap;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The page's own renderer, which stands at the start of a journal. It follows as far as it can without rendering, and
 * renders only for a read, or to do the workers' job. Rendering is deterministic, so it gets their bytes.
 */
public final class Replica {
    private static final int RECENT_TURNS = 3;
    private static final Output UNHEARD = new Output() {
        @Override
        public void frame(Frame frame, TileSet changed) {}

        @Override
        public void queryResult(int query, int result) {}
    };

    private final Heap heap;
    private final Journal journal;
    private final Renderer renderer;
    private final Holdings holdings = new Holdings();
    private final Map<Asset, Portion> written = new LinkedHashMap<>();

    /** Of the read at the journal's end: the cost of what it depends on, and of what earlier reads have done already. */
    public record Slice(double cost, double repeatedCost) {}

    /** The renderer is new. Whoever waits for it, or disposes of it, is the caller. */
    public Replica(Heap heap, Journal journal, Renderer renderer) {
        this.heap = heap;
        this.journal = journal;
        this.renderer = renderer;
    }

    /** After pruning, takes the entries that need no rendering, up to the first turn that some worker has yet to get. */
    public void follow(int firstOwedTurn) {
        int count = 0;
        for (JournalEntry entry : journal.entries) {
            // A recent clear is likely to die with the next frame, and taking it would give its surface memory here.
            boolean isRecent = entry.fullTurnsBefore + RECENT_TURNS >= journal.fullTurns;
            boolean leavesClears = isRecent && journal.bytes() < Journal.MAX_BYTES / 2;
            if (entry.needsRendering(leavesClears) || entry.turn >= firstOwedTurn) {
                break;
            }
            count++;
        }
        advance(count);
        renderer.flush();
    }

    /** Renders whatever is needed and not here already, and delivers whatever is wanted. */
    public void catchUp() {
        journal.needs.ofRenderer(journal.entries, holdings);
        advance(journal.entries.size());
    }

    /** Finds what the read depends on. */
    public Slice slice() {
        double cost = journal.needs.ofRead(journal.entries, holdings);
        double repeated = 0;
        for (JournalEntry entry : journal.entries) {
            repeated += Costs.REPLAYED_BYTE * entry.length;
            for (Step step : entry.steps) {
                // Taking an upload again costs little beside decoding it, and an unneeded one nothing.
                repeated -= step.kind == Step.Kind.UPLOAD ? Costs.REPLAYED_BYTE * (step.end - step.start) : 0;
                repeated += step.window.isEmpty() || step.peeked.isEmpty()
                        ? 0
                        : Math.max(step.fixedCost, step.cost(step.window.and(step.peeked)));
            }
        }
        return new Slice(cost, repeated);
    }

    /** Renders the slice in a fork, and puts back the tiles that this overwrote, since other steps may need them. */
    public void peek() {
        List<int[]> undo = new ArrayList<>();
        Renderer fork = null;
        try {
            saveOverwritten(undo);
            fork = renderer.fork(UNHEARD);
            for (JournalEntry entry : journal.entries) {
                play(entry, fork);
                for (Step step : entry.steps) {
                    step.peeked = step.peeked.or(step.window);
                    step.wanted &= step.kind != Step.Kind.READ;
                }
            }
            fork.finish();
            fork.dispose();
            for (int[] batch : undo) {
                renderer.submit(batch[0], batch[1]);
            }
        } finally {
            if (fork != null) {
                fork.dispose();
            }
            for (int[] batch : undo) {
                heap.free(batch[0]);
            }
        }
    }

    /** Writes the commands that bring a new renderer to the journal's start, as far as that matters. */
    public void snapshot(CommandWriter out) {
        journal.prune();
        renderer.writeObjects(out);
        List<Excerpt> excerpts = new ArrayList<>();
        for (Map.Entry<Asset, Portion> asset : written.entrySet()) {
            asset.getValue().list(journal.needs.atStart(asset.getKey()), excerpts);
        }
        for (Excerpt excerpt : excerpts) {
            excerpt.copy(renderer, TileSet.ALL, out);
        }
    }

    private void advance(int count) {
        for (int i = 0; i < count; i++) {
            JournalEntry entry = journal.entries.get(i);
            play(entry, renderer);
            // The next upload's surface can then have pages that are mapped already.
            entry.free(heap);
            holdings.note(entry);
            for (Asset asset : entry.created) {
                asset.isInReplica = true;
            }
            for (Step step : entry.steps) {
                step.wanted = false;
                noteWrites(step, written);
            }
            for (Asset asset : entry.deleted) {
                written.remove(asset);
            }
        }
        if (count > 0) {
            journal.drop(count);
        }
    }

    private static void play(JournalEntry entry, Renderer player) {
        int done = 0;
        for (Step step : entry.steps) {
            if (step.kind != Step.Kind.UPLOAD) {
                boolean isWhole = !step.window.isEmpty() && step.window.containsAll(step.extent);
                player.confine(isWhole ? TileSet.ALL : step.window);
                player.submit(entry.address + done, step.end - done);
                done = step.end;
            } else if (step.window.isEmpty()) {
                player.submit(entry.address + done, step.start - done);
                done = step.end;
            }
        }
        player.submit(entry.address + done, entry.length - done);
    }

    private static void noteWrites(Step step, Map<Asset, Portion> portions) {
        for (int i = 0; step.kind != Step.Kind.INVALIDATE && !step.window.isEmpty() && i < step.writes.size(); i++) {
            Access write = step.writes.get(i);
            if (write.asset.isInReplica) {
                portions.computeIfAbsent(write.asset, Portion::new).add(write, write.touched.and(step.window));
            }
        }
    }

    private void saveOverwritten(List<int[]> undo) {
        Map<Asset, Portion> overwritten = new LinkedHashMap<>();
        for (JournalEntry entry : journal.entries) {
            for (Step step : entry.steps) {
                noteWrites(step, overwritten);
            }
        }
        List<Excerpt> excerpts = new ArrayList<>();
        for (Portion portion : overwritten.values()) {
            portion.list(excerpts);
        }
        Channel.record(
                heap,
                (address, length) -> {
                    undo.add(new int[] {heap.allocate(length), length});
                    heap.memory().copy(address, undo.get(undo.size() - 1)[0], length);
                },
                out -> excerpts.forEach(excerpt -> excerpt.copy(renderer, TileSet.ALL, out)));
    }
}
