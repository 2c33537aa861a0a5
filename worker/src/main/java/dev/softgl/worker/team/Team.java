package dev.softgl.worker.team;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Checkpoint;
import dev.softgl.worker.journal.Division;
import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.journal.Plan;
import dev.softgl.worker.journal.Replica;
import java.util.ArrayList;
import java.util.List;

/** The page's end of one session: it sends the turns of a journal, and puts the workers' answers together. */
public final class Team {
    /** What a worker needs beside its copy of the assets: its module, its kernels and its arena. */
    public static final long WORKER_BYTES = 16 << 20;

    private final Heap heap;
    private final Mail mail;
    private final int members;
    private final Listener listener;
    private final Runnable closed;
    private final Division division;
    private final List<Turn> inFlight = new ArrayList<>();
    private final TileSet[] shares = new TileSet[Port.PAGE];
    private Journal journal;

    /** Whom a team works for. */
    public interface Listener {
        /** Runs the action, and loses the context if it throws. */
        void guarded(Runnable action);

        /** Every worker has answered a turn. Its frame's memory lasts for the call. */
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
        division = new Division(size());
    }

    static TileSet shareOf(int members, int worker) {
        return TileSet.share(Integer.bitCount(members & (1 << worker) - 1), Integer.bitCount(members));
    }

    public int size() {
        return Integer.bitCount(members);
    }

    public int turnsInFlight() {
        return inFlight.size();
    }

    /** Brings the workers to the start of a journal, all of which is then theirs to do. */
    public void start(Journal source, Replica replica) {
        journal = source;
        mail.writeWords(out -> out.accept(members));
        mail.writeCommands(replica::snapshot);
        mail.send(members);
        journal.rewind();
    }

    /** After pruning, sends what has not been sent. */
    public void send(Checkpoint checkpoint) {
        Plan plan = division.plan(journal);
        mail.writeWords(out -> Orders.write(plan, checkpoint.excerpts(), out));
        for (Plan.Segment segment : plan.segments()) {
            mail.port().write(segment.address(), segment.length());
        }
        mail.send(members);
        inFlight.add(new Turn(plan, checkpoint, members));
    }

    public void close() {
        for (Turn turn : inFlight) {
            heap.free(turn.frame);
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
        if (reply.width() > 0) {
            readFrame(worker, turn);
        }
        mail.readRest(worker, (address, length) -> journal.insert(turn.checkpoint, address, length));
        if (turn.awaited == 0) {
            inFlight.remove(place);
            try {
                listener.answered(turn);
            } finally {
                heap.free(turn.frame);
            }
        }
    }

    private void readFrame(int worker, Turn turn) {
        if (turn.frame == 0) {
            turn.frame = heap.allocate(4L * turn.width * turn.height);
        }
        if (shares[worker] == null) {
            shares[worker] = shareOf(members, worker);
        }
        FrameShare pixels = new FrameShare(shares[worker], turn.width, turn.height);
        if (pixels.bytes() > 0) {
            mail.readPart(worker, (address, length) -> pixels.unpack(heap.memory(), address, turn.frame));
        }
    }
}
