package dev.softgl.worker.journal;

import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Plan.Reach;
import dev.softgl.worker.journal.Plan.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Divides the turns of a journal among a crew of workers that share no memory. Each owns the same tiles of every
 * surface, and always has their true bytes. A step is divided, each worker doing its own tiles, or repeated by all.
 * Tiles that only their owner has are <em>scattered</em>, and are exchanged before a step reads across them.
 */
public final class Division {
    /** Leaving out a dead upload costs a segment. */
    static final int LEAST_OMITTED_BYTES = 4096;

    private final Journal journal;
    private final boolean isAlone;
    private final Holdings holdings = new Holdings();
    private final Map<Asset, Portion> scattered = new HashMap<>();

    /** The steps of the turn that will render, from the next one on. */
    private final Deque<Step> ahead = new ArrayDeque<>();

    private int firstOwedTurn;
    private boolean isInQuery;
    private List<Segment> segments;
    private int segmentStart;
    private Reach reach;
    private List<Excerpt> exchanged;

    /** The workers have got as far as the turn that is next to be sent, and have the same tiles. */
    public Division(Journal journal, int workers) {
        this.journal = journal;
        isAlone = workers == 1;
        firstOwedTurn = journal.turn;
    }

    /** That from which on these workers have not had the entries. */
    public int firstOwedTurn() {
        return firstOwedTurn;
    }

    /** Not while a query is active, since each worker knows only of the samples in its own tiles. */
    public boolean canSplit() {
        return !isInQuery;
    }

    /** After pruning, plans all that these workers have not had, and begins the next turn. */
    public Plan plan() {
        List<JournalEntry> owed = journal.entriesFrom(firstOwedTurn);
        double cost = journal.needs.ofRenderer(owed, holdings);
        List<Step> results = new ArrayList<>();
        for (JournalEntry entry : owed) {
            for (Step step : entry.steps) {
                if (step.kind == Step.Kind.QUERY_RESULT && step.wanted) {
                    results.add(step);
                }
            }
        }
        divide(owed);
        firstOwedTurn = ++journal.turn;
        isInQuery = journal.endsInQuery();
        return new Plan(segments, List.of(), results, cost);
    }

    /** Its last plan, which leaves each worker with all that the next turn needs, so that any of them can take that. */
    public Plan handOver() {
        journal.prune();
        List<JournalEntry> owed = journal.entriesFrom(firstOwedTurn);
        List<JournalEntry> unsent = journal.entriesFrom(journal.turn);
        divide(owed.subList(0, owed.size() - unsent.size()));
        journal.needs.ofEverything(unsent);
        List<Excerpt> gathered = new ArrayList<>();
        for (Map.Entry<Asset, Portion> tiles : scattered.entrySet()) {
            tiles.getValue().list(journal.needs.atStart(tiles.getKey()), gathered);
        }
        return new Plan(segments, gathered, List.of(), 0);
    }

    /** Makes segments of entries, by the windows that the last search found. */
    private void divide(List<JournalEntry> entries) {
        if (!isAlone) {
            chooseRepeated(entries);
        }
        segments = new ArrayList<>();
        reach = Reach.NONE;
        exchanged = List.of();
        ahead.clear();
        for (JournalEntry entry : entries) {
            for (Step step : entry.steps) {
                if (step.kind == Step.Kind.RENDER && !step.window.isEmpty()) {
                    ahead.add(step);
                }
            }
        }
        for (JournalEntry entry : entries) {
            segmentStart = entry.address;
            for (Step step : entry.steps) {
                place(step, entry.address);
            }
            cut(entry.address + entry.length);
            holdings.note(entry);
            entry.deleted.forEach(scattered::remove);
        }
    }

    /**
     * From the end back. Where all will read a surface, its steps are repeated until they have cost as much as
     * exchanging it would: each asset's allowance is the time that is left. What a step reads in place, such as the samples
     * of a resolve, shares that allowance, since dividing its steps divides this one too.
     */
    private static void chooseRepeated(List<JournalEntry> entries) {
        Map<Asset, Double> allowances = new HashMap<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            List<Step> steps = entries.get(i).steps;
            for (int j = steps.size() - 1; j >= 0; j--) {
                if (!steps.get(j).window.isEmpty() && steps.get(j).kind != Step.Kind.UPLOAD) {
                    chooseRepeated(steps.get(j), allowances);
                }
            }
        }
    }

    private static void chooseRepeated(Step step, Map<Asset, Double> allowances) {
        double allowance = 0;
        for (Access write : step.writes) {
            Double left = allowances.remove(write.asset);
            allowance = left == null ? allowance : Math.max(allowance, left - step.tileCost);
        }
        step.repeated = (allowance > 0 || !step.divisible) && step.query == null;
        if (step.repeated) {
            for (Access older : builtOn(step)) {
                allowances.put(older.asset, step.divisible ? allowance : Costs.exchange(older));
            }
        }
        for (Access read : step.inputs) {
            if (read.asset.format != null) {
                allowances.put(read.asset, Costs.exchange(read));
            }
        }
    }

    /** What a step reads in place, or leaves some of. */
    private static List<Access> builtOn(Step step) {
        List<Access> older = new ArrayList<>(step.aligned);
        for (Access write : step.writes) {
            if (write.layers < write.asset.layers || !write.replaced.containsAll(write.asset.whole)) {
                older.add(write);
            }
        }
        return older;
    }

    private void place(Step step, int base) {
        if (step == ahead.peek()) {
            ahead.remove();
        }
        // Invalidated tiles stay scattered, since a later turn may take them from the holdings.
        boolean skipped = step.window.isEmpty() || step.kind == Step.Kind.READ || step.kind == Step.Kind.INVALIDATE;
        boolean takesNoWindow = step.kind == Step.Kind.UPLOAD || step.kind == Step.Kind.INVALIDATE;
        List<Excerpt> excerpts = skipped || isAlone ? List.of() : gather(step);
        Reach wanted = skipped ? Reach.NONE : isAlone ? Reach.ALL : distribute(step);
        if (!takesNoWindow && (wanted != reach || !excerpts.isEmpty())) {
            cut(base + step.start);
            reach = wanted;
            exchanged = excerpts;
        } else if (step.kind == Step.Kind.UPLOAD && skipped && step.end - step.start >= LEAST_OMITTED_BYTES) {
            cut(base + step.start);
            segmentStart = base + step.end;
        }
    }

    private void cut(int address) {
        if (address > segmentStart) {
            segments.add(new Segment(segmentStart, address - segmentStart, reach, exchanged));
            exchanged = List.of();
            segmentStart = address;
        }
    }

    /** What must be exchanged before a step. */
    private List<Excerpt> gather(Step step) {
        List<Excerpt> excerpts = new ArrayList<>();
        for (Access read : step.inputs) {
            gather(read, excerpts);
        }
        for (int i = 0; !step.divisible && i < step.aligned.size(); i++) {
            gather(step.aligned.get(i), excerpts);
        }
        // An exchange ends the pass, and draws that are parted from their clear can keep no tiles.
        if (step.kind == Step.Kind.CLEAR && !ahead.isEmpty() && shareATarget(step, ahead.peek())) {
            ahead.peek().inputs.forEach(read -> gather(read, excerpts));
        }
        return excerpts;
    }

    private static boolean shareATarget(Step one, Step other) {
        for (Access write : one.writes) {
            for (Access otherWrite : other.writes) {
                if (write.asset == otherWrite.asset) {
                    return true;
                }
            }
        }
        return false;
    }

    private void gather(Access read, List<Excerpt> excerpts) {
        Portion tiles = scattered.get(read.asset);
        if (tiles != null) {
            Portion wanted = new Portion(read.asset);
            wanted.add(read, read.touched);
            tiles.list(wanted, excerpts);
            unscatter(read, read.touched);
        }
    }

    /** A repeated step over scattered tiles would leave them scattered, so it may as well be divided. */
    private Reach distribute(Step step) {
        boolean repeated = step.repeated;
        for (Access read : step.aligned) {
            repeated &= scatteredIn(read).isEmpty();
        }
        for (Access write : step.writes) {
            repeated &= write.replaced.containsAll(scatteredIn(write));
        }
        repeated |= !step.divisible;
        for (Access write : step.writes) {
            if (repeated) {
                unscatter(write, write.replaced);
            } else {
                scattered.computeIfAbsent(write.asset, Portion::new).add(write, write.touched);
            }
        }
        return repeated ? Reach.ALL : Reach.OWN;
    }

    private TileSet scatteredIn(Access access) {
        Portion tiles = scattered.get(access.asset);
        return tiles == null ? TileSet.NONE : tiles.within(access);
    }

    private void unscatter(Access access, TileSet tiles) {
        Portion portion = scattered.get(access.asset);
        if (portion != null) {
            portion.remove(access, tiles);
            if (portion.isEmpty()) {
                scattered.remove(access.asset);
            }
        }
    }
}
