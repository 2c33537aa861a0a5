package dev.softgl.worker;

import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.render.Device;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.journal.Replica;
import dev.softgl.worker.team.Mosaic;
import dev.softgl.worker.team.RenderClient;
import dev.softgl.worker.team.Team;
import dev.softgl.worker.team.Team.Shift;
import dev.softgl.worker.team.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Renders in a team of workers that share no memory with the page.
 *
 * <p>Commands go to a journal, and from there to the workers in turns. What gathers while they are busy is one turn,
 * in which all but the last frame is dead. A read cannot wait for a message, so the page's replica renders what it
 * depends on. If the replica passes commands that the workers never got, they begin again from a snapshot; that is
 * also how a team is resized, or replaced after a death.
 */
public final class WorkerPlacement implements Placement, Team.Listener {
    /** Flushes to render inline for, after workers had no memory or could not keep up. */
    static final int FLUSHES_OF_RETREAT = 192;

    /** One being rendered, and one to go on with. */
    private static final int MAX_TURNS_IN_FLIGHT = 2;
    /** Turns that are sent in mid-task, for their kernels, are not answered before it ends. */
    private static final int MAX_EARLY_TURNS = 64;
    /** Nanoseconds to copy a byte into a snapshot and out of it. */
    private static final double SNAPSHOT_COST = 1;

    /** The context's side. */
    public interface Owner extends Output {
        /** Runs the action in a later task, and loses the context if it throws. */
        void later(Runnable action);

        /** The same after so many milliseconds. It takes the place of any earlier one that is still waiting. */
        void setAlarm(int millis, Runnable action);

        /** Runs the action now, and loses the context if it throws. */
        void guarded(Runnable action);

        /** The size that the next frame will have. */
        Rect frameArea();
    }

    /** What the page waits for from a turn. */
    private record Promise(int frame, List<Runnable> fences, boolean isEarly) {}

    private final RenderClient client;
    private final TeamSize size;
    private final Shifts shifts;
    private final Owner owner;
    private final Journal journal;
    private final Renderer renderer;
    private final Replica replica;
    private final Mosaic mosaic;
    private final ReadHabit habit = new ReadHabit();
    private final CheckpointClock checkpoints = new CheckpointClock();
    private final ArrayDeque<Promise> promises = new ArrayDeque<>();
    private List<Runnable> fences = new ArrayList<>();

    /** Null between sessions. */
    private Team team;
    /** Whether the team has been sent everything that the replica has passed. If not, it only finishes its turns. */
    private boolean isInStep;

    private boolean hasHadTeam;
    private boolean flushQueued;
    private int retreat;
    /** Whether half of the team began a frame too lately for the other half to begin one. */
    private boolean isSpacing;

    private int lastFrameSent;
    private int lastFrameShown;
    /** The workers and the replica each know only how a frame differs from their own last one. */
    private boolean wasLastFrameOwn;
    /** What reads have rendered more than once since the last flush. */
    private double repeatedCost;
    /** How long the workers took for what was estimated at a nanosecond; 0 until they have answered. */
    private double millisOfCost;

    public WorkerPlacement(Heap heap, Device device, RenderClient client, TeamSize size, Shifts shifts, Owner owner) {
        this.shifts = shifts;
        this.client = client;
        this.size = size;
        this.owner = owner;
        journal = new Journal(heap);
        renderer = new Renderer(device, new OwnResults());
        replica = new Replica(heap, journal, renderer);
        mosaic = new Mosaic(heap);
    }

    @Override
    public Kind kind() {
        return isInline() ? Kind.INLINE : Kind.WORKER;
    }

    @Override
    public int threads() {
        return isInline() ? 1 : isInStep ? team.size() : wantedSize();
    }

    @Override
    public void submit(int address, int length) {
        journal.append(address, length);
        if (journal.bytes() > Journal.MAX_BYTES && !journal.hasRead()) {
            shed();
        } else if (journal.endsWithNewProgram() && isEarlyTurnDue()) {
            journal.prune();
            sendOrRetreat(true);
        }
        flush();
    }

    /** Like Chromium's, it waits for nothing but a read. */
    @Override
    public void finish() {
        if (journal.takeRead()) {
            read();
        } else if (isInline()) {
            catchUp();
        }
    }

    /** Waits for the end of the task, by which the commands may have turned out to be read, or to be dead. */
    @Override
    public void flush() {
        if (!flushQueued) {
            flushQueued = true;
            owner.later(() -> {
                flushQueued = false;
                if (journal.hasUnsent() || !fences.isEmpty()) {
                    endStretch();
                }
            });
        }
    }

    @Override
    public void endFrame() {
        endStretch();
    }

    @Override
    public void fence(Runnable reached) {
        fences.add(reached);
        flush();
    }

    @Override
    public int framesInFlight() {
        return promisedFrames() + (hasUnsentFrame() ? 1 : 0);
    }

    @Override
    public boolean wantsNextFrame() {
        return isInStep && team.worksInShifts() && !isSpacing && !hasUnsentFrame();
    }

    @Override
    public void dispose() {
        endSession();
        journal.dispose();
        renderer.dispose();
        mosaic.dispose();
    }

    @Override
    public void guarded(Runnable action) {
        owner.guarded(action);
    }

    @Override
    public void answered(Turn turn) {
        Promise promise = promises.remove();
        if (!promise.isEarly) {
            learnFrom(turn);
        }
        if (promise.frame != 0) {
            boolean byEveryone = turn.workers() == team.size();
            shifts.noteAnswer(turn, byEveryone);
            if (byEveryone && team.worksInShifts()) {
                // The first half's frame was waiting behind this one.
                space();
            }
        }
        turn.deliverResults(owner);
        promise.fences.forEach(Runnable::run);
        boolean shows = promise.frame > lastFrameShown;
        lastFrameShown = Math.max(lastFrameShown, promise.frame);
        if (lastFrameShown == journal.frames()) {
            journal.giveUpFrame();
        }
        proceed();
        mosaic.update(turn);
        // Proceeding may have shown a later frame.
        if (shows && promise.frame == lastFrameShown) {
            show(mosaic.frame(), mosaic.takeChanges(), false);
        }
    }

    @Override
    public void abandoned(boolean forLackOfMemory) {
        retreat = forLackOfMemory ? FLUSHES_OF_RETREAT : retreat;
        endSession();
        owner.later(this::proceed);
    }

    private void show(Frame frame, TileSet changed, boolean isOwn) {
        boolean follows = isOwn == wasLastFrameOwn;
        wasLastFrameOwn = isOwn;
        owner.frame(frame, follows ? changed : TileSet.touching(frame.area()));
    }

    private void learnFrom(Turn turn) {
        checkpoints.noteAnswer(turn);
        size.noteTurn(team.size(), turn.millis());
        if (turn.cost() > Journal.COST_OF_MILLI) {
            // Compiling makes single turns slow, so it rises by steps.
            double measured = turn.millis() / turn.cost();
            millisOfCost = Math.min(measured, Math.max(2 * millisOfCost, 1.0 / Journal.COST_OF_MILLI));
        }
    }

    private boolean isInline() {
        return !client.hasWorkers() || retreat > 0 || habit.readsEverything();
    }

    private int promisedFrames() {
        int frames = 0;
        for (Promise promise : promises) {
            frames += promise.frame > lastFrameShown ? 1 : 0;
        }
        return frames;
    }

    private boolean hasUnsentFrame() {
        return journal.frames() > Math.max(lastFrameSent, lastFrameShown);
    }

    /** The frame counts before it is drawn, since a larger team would have to repeat what led up to it. */
    private int wantedSize() {
        int present = team == null ? 0 : team.size();
        int tiles = Math.max(
                journal.widestStep(), TileSet.touching(owner.frameArea()).count());
        return size.choose(present, tiles, journal.assetBytes(), client.spareBytes(team));
    }

    private void endStretch() {
        habit.noteFlush(journal.recordedCost());
        repeatedCost = 0;
        retreat = Math.max(0, retreat - 1);
        proceed();
    }

    /** Moves what has gathered on, to wherever it is rendered now. */
    private void proceed() {
        if (!isInline()) {
            isInStep &= team != null && team.size() == wantedSize();
            journal.prune();
            follow();
            retreat = journal.backlog().isHopeless(millisOfCost) ? FLUSHES_OF_RETREAT : 0;
        }
        if (team != null && (isInline() || !isInStep) && team.turnsInFlight() == 0) {
            endSession();
        }
        if (!isInline() && isTurnDue()) {
            sendOrRetreat(false);
        }
        if (isInline()) {
            catchUp();
        }
    }

    private void follow() {
        replica.follow(isInStep ? team.firstOwedTurn() : Integer.MAX_VALUE);
    }

    /**
     * Commands that nobody waits for go only to an idle team, since later ones may make them dead. A frame waits only
     * for other frames: those are what holds the page back, so behind other turns its frames would pile up.
     */
    private boolean isTurnDue() {
        Journal.Backlog backlog = journal.backlog();
        boolean isAwaited = backlog.isAwaited() || !fences.isEmpty();
        if (team == null) {
            return isAwaited || journal.bytes() > 0;
        }
        int ahead = hasUnsentFrame() ? promisedFrames() : team.turnsInFlight();
        int most = isAwaited && !(isSpacing && team.worksInShifts()) ? MAX_TURNS_IN_FLIGHT : 1;
        return isInStep && ahead < most && (isAwaited || journal.hasUnsent());
    }

    /** A page that starts links and draws in one long task, and meanwhile the workers can compile. */
    private boolean isEarlyTurnDue() {
        boolean isReady =
                isInStep ? team.turnsInFlight() < MAX_EARLY_TURNS && team.size() == wantedSize() : !hasHadTeam;
        return isReady && !isInline() && !journal.hasRead() && framesInFlight() == 0;
    }

    private void sendOrRetreat(boolean isEarly) {
        try {
            send(isEarly);
        } catch (OutOfMemoryException refusal) {
            endSession();
            retreat = FLUSHES_OF_RETREAT;
        }
    }

    private void send(boolean isEarly) {
        if (team == null) {
            team = client.open(wantedSize(), size.most(), this);
            team.start(journal, replica);
            isInStep = true;
            hasHadTeam = true;
        }
        int frame = hasUnsentFrame() ? journal.frames() : 0;
        // In mid-frame, targets that the frame will be done with look as if they lasted.
        boolean hasFence = !fences.isEmpty();
        Shift shift = shifts.choose(journal, team.size(), frame != 0, promisedFrames() > 0);
        team.send(isEarly ? journal.checkpoint(hasFence, false, false) : checkpoints.next(journal, hasFence), shift);
        if (shift == Shift.OTHER_HALF) {
            space();
        }
        if (!isEarly) {
            journal.noteFullTurn();
        }
        promises.add(new Promise(frame, fences, isEarly));
        fences = new ArrayList<>();
        lastFrameSent = journal.frames();
    }

    /** Half of the team begins a frame. */
    private void space() {
        isSpacing = true;
        owner.setAlarm(shifts.spacingMillis(), () -> {
            isSpacing = false;
            proceed();
        });
    }

    private void endSession() {
        if (team != null) {
            team.close();
            team = null;
        }
        isInStep = false;
        lastFrameSent = 0;
        checkpoints.reset();
        while (!promises.isEmpty()) {
            fences.addAll(promises.remove().fences);
        }
    }

    /**
     * Catching up makes later reads cheap, but renders what this one may not need, and may cost the workers a snapshot.
     * So it waits until reads have repeated work worth half of that.
     */
    private void read() {
        habit.noteRead(journal.newlyReadCost());
        double liveCost = journal.prune();
        follow();
        Replica.Slice slice = replica.slice();
        repeatedCost += slice.repeatedCost();
        double snapshotCost = isInStep ? SNAPSHOT_COST * journal.assetBytes() * team.size() : 0;
        if (isInline() || 2 * repeatedCost >= liveCost - slice.cost() + snapshotCost) {
            catchUp();
        } else {
            replica.peek();
        }
    }

    /** Makes room in the journal: by rendering only if dropping what the workers have yet to get is not enough. */
    private void shed() {
        isInStep = false;
        journal.prune();
        follow();
        if (journal.bytes() > Journal.MAX_BYTES / 2) {
            catchUp();
        }
    }

    private void catchUp() {
        isInStep = isInStep && !journal.hasUnsent() && !team.worksInShifts();
        repeatedCost = 0;
        replica.catchUp();
        renderer.finish();
        List<Runnable> reached = fences;
        fences = new ArrayList<>();
        reached.forEach(Runnable::run);
    }

    /** What the replica renders of the page's frames and queries. */
    private final class OwnResults implements Output {
        @Override
        public void frame(Frame frame, TileSet changed) {
            lastFrameShown = journal.frames();
            show(frame, changed, true);
        }

        @Override
        public void queryResult(int query, int result) {
            owner.queryResult(query, result);
        }
    }
}
