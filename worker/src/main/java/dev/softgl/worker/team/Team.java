package dev.softgl.worker.team;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.worker.journal.Checkpoint;
import dev.softgl.worker.journal.Division;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.journal.Plan;
import dev.softgl.worker.journal.Replica;
import java.util.ArrayList;
import java.util.List;

/**
 * The page's end of one session: it sends the turns of a journal, and puts the workers' answers together. The workers are
 * one crew, or two that work in shifts. A crew gets the turns that it has sat out with its next one, mostly dead by then.
 */
public final class Team {
    /** What a worker needs beside its copy of the assets: its module, its kernels and its arena. */
    public static final long WORKER_BYTES = 16 << 20;

    private final Heap heap;
    private final Mail mail;
    private final int members;
    private final Listener listener;
    private final Runnable closed;
    /** The first took the last turn. */
    private final List<Crew> crews = new ArrayList<>();

    private final List<Turn> inFlight = new ArrayList<>();
    private Journal journal;

    /** Who takes a turn. It can change only while no frame that has been sent is still wanted. */
    public enum Shift {
        EVERYONE,
        /** Half of a team of even size: those that did not take the last turn, if there are such. */
        OTHER_HALF,
        SAME_CREW
    }

    /** {@code members} has a bit for each worker. */
    private record Crew(int members, Division division) {}

    /** Whom a team works for. */
    public interface Listener {
        /** Runs the action, and loses the context if it throws. */
        void guarded(Runnable action);

        /** A turn and all before it have been answered. The memory of its frame's tiles lasts for the call. */
        void answered(Turn turn);

        /** The session has ended, and what was in flight will not be answered. */
        void abandoned(boolean forLackOfMemory);
    }

    Team(Mail mail, int members, Listener listener, Runnable closed) {
        this.mail = mail;
        this.members = members;
        this.listener = listener;
        this.closed = closed;
        heap = mail.heap();
    }

    public int size() {
        return Integer.bitCount(members);
    }

    public int turnsInFlight() {
        return inFlight.size();
    }

    /** That from which on some worker has not had the journal's entries. */
    public int firstOwedTurn() {
        return crews.get(crews.size() - 1).division.firstOwedTurn();
    }

    public boolean worksInShifts() {
        return crews.size() > 1;
    }

    /** Brings the workers to the start of a journal, all of which is then theirs to do. */
    public void start(Journal source, Replica replica) {
        journal = source;
        mail.writeCommands(replica::snapshot);
        mail.send(members);
        journal.rewind();
        addCrew(members);
    }

    /** After pruning, sends what has not been sent. */
    public void send(Checkpoint checkpoint, Shift shift) {
        if (shift == Shift.OTHER_HALF && worksInShifts()) {
            crews.add(crews.remove(0));
        } else if (shift == Shift.OTHER_HALF && crews.get(0).division.canSplit()) {
            regroup(lowerHalf());
        } else if (shift == Shift.EVERYONE && worksInShifts()) {
            regroup(members);
        }
        Crew crew = crews.get(0);
        Plan plan = crew.division.plan();
        post(crew, worksInShifts(), plan, checkpoint);
        inFlight.add(new Turn(plan, checkpoint, crew.members));
    }

    /** Makes a crew of some of the workers, and another of any that are left. */
    private void regroup(int first) {
        for (Crew crew : crews) {
            post(crew, true, crew.division.handOver(), null);
        }
        crews.clear();
        addCrew(first);
        if (first != members) {
            addCrew(members & ~first);
        }
    }

    private void addCrew(int workers) {
        crews.add(new Crew(workers, new Division(journal, Integer.bitCount(workers))));
    }

    private int lowerHalf() {
        int half = members;
        while (2 * Integer.bitCount(half) > size()) {
            half -= Integer.highestOneBit(half);
        }
        return half;
    }

    private void post(Crew crew, boolean takesTurns, Plan plan, Checkpoint checkpoint) {
        mail.writeWords(out -> Orders.write(crew.members, takesTurns, plan, checkpoint, out));
        for (Plan.Segment segment : plan.segments()) {
            mail.port().write(segment.address(), segment.length());
        }
        mail.send(crew.members);
    }

    public void close() {
        for (Turn turn : inFlight) {
            turn.free(heap);
        }
        inFlight.clear();
        mail.port().discard();
        mail.port().close(mail.session(), members);
        closed.run();
    }

    boolean has(int worker) {
        return (members >> worker & 1) != 0;
    }

    long bytesOfMember() {
        return WORKER_BYTES + (journal == null ? 0 : journal.assetBytes());
    }

    void abandon() {
        listener.guarded(() -> listener.abandoned(false));
    }

    void receive(int worker) {
        listener.guarded(() -> {
            mail.take(worker);
            Reply reply = Reply.read(mail.readWords(worker));
            switch (reply.status()) {
                case FAULT -> throw new KernelFault(reply.reason());
                case REFUSED -> listener.abandoned(true);
                case DONE -> accept(worker, reply);
            }
        });
    }

    private void accept(int worker, Reply reply) {
        int place = 0;
        while ((inFlight.get(place).awaited >> worker & 1) == 0) {
            place++;
        }
        Turn turn = inFlight.get(place);
        turn.take(worker, reply);
        if (!reply.tiles().isEmpty()) {
            turn.patches.add(new Turn.Patch(reply.tiles(), mail.keepPart(worker)));
        }
        mail.readRest(worker, (address, length) -> journal.insert(turn.checkpoint, address, length));
        while (!inFlight.isEmpty() && inFlight.get(0).awaited == 0) {
            Turn oldest = inFlight.remove(0);
            try {
                listener.answered(oldest);
            } finally {
                oldest.free(heap);
            }
        }
    }
}
