package dev.softgl.worker.journal;

import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The commands that the page's own renderer has not come to yet, oldest first. With that renderer they are the whole
 * history of a context, so nothing is lost with a worker. They are sent in numbered turns.
 */
public final class Journal {
    /** Past this, its owner has to make room. */
    public static final int MAX_BYTES = 96 << 20;
    /** Costs are estimates in nanoseconds. */
    public static final int COST_OF_MILLI = 1_000_000;

    final List<JournalEntry> entries = new ArrayList<>();
    final Needs needs = new Needs();
    /** That of the entries not sent yet. */
    int turn;
    /** The turns so far, but for those sent in mid-task, of which one frame may have any number. */
    int fullTurns;

    private final Heap heap;
    private final Assets assets = new Assets();
    private final Analyzer analyzer;
    private final Naming naming;
    private long bytes;
    /** That of the last entry dropped. */
    private int passedTurn;

    private Step lastFrame;
    private boolean hasRead;
    private int frames;
    private int widestStep;
    private double recordedCost;

    public Journal(Heap heap) {
        this.heap = heap;
        analyzer = new Analyzer(heap.memory(), assets);
        naming = new Naming(heap.memory());
    }

    public void append(int address, int length) {
        JournalEntry entry = analyze(address, length);
        entry.keep(heap);
        add(entry);
    }

    /** Appends commands without copying them. The replica must catch up while their memory lasts. */
    public void borrow(int address, int length) {
        add(analyze(address, length));
    }

    private JournalEntry analyze(int address, int length) {
        JournalEntry entry = new JournalEntry(address, length, turn);
        analyzer.analyze(entry);
        naming.name(entry);
        return entry;
    }

    private void add(JournalEntry entry) {
        entries.add(entry);
        entry.fullTurnsBefore = fullTurns;
        bytes += entry.length;
        for (Step step : entry.steps) {
            recordedCost += step.isRendering() ? step.fixedCost + step.tileCost : 0;
            widestStep = Math.max(widestStep, step.divisible ? step.extent.count() : 0);
            hasRead |= step.kind == Step.Kind.READ;
            if (step.kind == Step.Kind.FRAME) {
                giveUpFrame();
                lastFrame = step;
                frames++;
            }
        }
    }

    /** Takes part of a checkpoint. It replaces whatever its tiles held, so the steps that drew them are dead. */
    public void insert(Checkpoint checkpoint, int address, int length) {
        if (checkpoint.turn() >= passedTurn) {
            int place = entries.size() - entriesFrom(checkpoint.turn() + 1).size();
            JournalEntry entry = new JournalEntry(address, length, checkpoint.turn());
            entry.keep(heap);
            entries.add(place, entry);
            bytes += length;
            checkpoint.analyze(heap.memory(), entry);
        }
    }

    /** Finds the steps that are dead, and returns the cost of the others. Planning goes by the last call. */
    public double prune() {
        return needs.ofEverything(entries);
    }

    /** What a checkpoint at the end would have to bring: of rendered buffers, carried results, and anything else. */
    public Checkpoint checkpoint(boolean buffers, boolean carried, boolean everything) {
        Predicate<Asset> chosen =
                asset -> everything || buffers && asset.format == null || carried && needs.carried.contains(asset);
        return Checkpoint.of(buffers || carried ? entries : List.of(), turn, chosen);
    }

    /** The last frame has been shown, or a newer one has come. */
    public void giveUpFrame() {
        if (lastFrame != null) {
            lastFrame.wanted = false;
            lastFrame = null;
        }
    }

    /** Counts every frame that has been presented. */
    public int frames() {
        return frames;
    }

    public long bytes() {
        return bytes;
    }

    /** The bytes of the buffers and surfaces that exist at its end. */
    public long assetBytes() {
        return assets.bytes();
    }

    /** The most tiles that one step has had. */
    public int widestStep() {
        return widestStep;
    }

    /** The cost of every draw and copy that has been appended. */
    public double recordedCost() {
        return recordedCost;
    }

    /**
     * The part of that which the read at the end depends on and no earlier one did, by its share of each step's tiles.
     * It is the same wherever the steps are rendered, and whatever is held there.
     */
    public double newlyReadCost() {
        needs.ofRead(entries, new Holdings());
        double cost = 0;
        for (JournalEntry entry : entries) {
            for (Step step : entry.steps) {
                if (step.isRendering() && !step.read.containsAll(step.window)) {
                    int tiles = step.window.and(step.extent).minus(step.read).count();
                    cost += (step.fixedCost + step.tileCost)
                            * (step.extent.isEmpty() ? 1.0 : (double) tiles / step.extent.count());
                    step.read = step.read.or(step.window);
                }
            }
        }
        return cost;
    }

    /** After pruning, whether it still has something to render from before a turn. */
    public boolean reachesBefore(int earlierTurn) {
        for (JournalEntry entry : entries) {
            if (entry.needsRendering(false)) {
                return entry.turn < earlierTurn;
            }
        }
        return false;
    }

    /** Whether a read has been appended since the last {@link #takeRead}. */
    public boolean hasRead() {
        return hasRead;
    }

    /** The same, for the one who is going to carry it out. */
    public boolean takeRead() {
        boolean had = hasRead;
        hasRead = false;
        return had;
    }

    /** Whether the last entry has a program's first draw. */
    public boolean endsWithNewProgram() {
        boolean found = false;
        for (Step step : entries.get(entries.size() - 1).steps) {
            found |= step.compiles;
        }
        return found;
    }

    public boolean hasUnsent() {
        return !entries.isEmpty() && entries.get(entries.size() - 1).turn == turn;
    }

    /** Whether an occlusion query is active at its end. */
    boolean endsInQuery() {
        return analyzer.isInQuery();
    }

    /** The next to be sent. */
    public int turn() {
        return turn;
    }

    /** Of what the last pruning left of the turns that have been sent, from one on. */
    public double costOfSent(int firstTurn) {
        double cost = 0;
        for (JournalEntry entry : entriesFrom(firstTurn)) {
            for (int i = 0; entry.turn < turn && i < entry.steps.size(); i++) {
                cost += entry.steps.get(i).cost(entry.steps.get(i).window);
            }
        }
        return cost;
    }

    /** A view of those of a turn and the later ones. */
    List<JournalEntry> entriesFrom(int firstTurn) {
        int first = entries.size();
        while (first > 0 && entries.get(first - 1).turn >= firstTurn) {
            first--;
        }
        return entries.subList(first, entries.size());
    }

    /** What has not been sent. */
    public Backlog backlog() {
        long length = 0;
        double cost = 0;
        int frameCount = 0;
        double costOfLaterFrames = 0;
        boolean awaited = false;
        for (int i = entries.size() - 1; i >= 0 && entries.get(i).turn == turn; i--) {
            length += entries.get(i).length;
            boolean endsFrame = false;
            for (Step step : entries.get(i).steps) {
                cost += step.cost(step.window);
                awaited |= step.wanted;
                endsFrame |= step.kind == Step.Kind.FRAME;
            }
            if (endsFrame) {
                frameCount += cost > costOfLaterFrames ? 1 : 0;
                costOfLaterFrames = cost;
            }
        }
        return new Backlog(length, cost, frameCount, awaited);
    }

    /**
     * Entries that wait to be sent.
     *
     * @param cost of what the last pruning left
     * @param frames those of which the last pruning left anything
     * @param isAwaited whether the page waits for a frame or a query's result among them
     */
    public record Backlog(long bytes, double cost, int frames, boolean isAwaited) {
        private static final int MOST_MILLIS = 2000;

        /**
         * Whether frames come faster than they can be rendered, and build on each other, so that none can be skipped.
         * Only making the page wait can bound that queue.
         */
        public boolean isHopeless(double millisOfCost) {
            return frames > 2 && cost * millisOfCost > MOST_MILLIS;
        }
    }

    /** A turn has been sent at the end of a task or a frame. */
    public void noteFullTurn() {
        fullTurns++;
    }

    /** Makes every entry one that has not been sent. */
    public void rewind() {
        turn++;
        for (JournalEntry entry : entries) {
            entry.turn = turn;
        }
    }

    public void dispose() {
        drop(entries.size());
    }

    void drop(int count) {
        List<JournalEntry> rest = new ArrayList<>(entries.subList(count, entries.size()));
        for (int i = 0; i < count; i++) {
            JournalEntry entry = entries.get(i);
            passedTurn = entry.turn;
            bytes -= entry.length;
            entry.free(heap);
        }
        entries.clear();
        entries.addAll(rest);
    }
}
