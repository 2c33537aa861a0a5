package dev.softgl.worker.team;

import dev.softgl.memory.Heap;
import dev.softgl.webgl.ContextGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * The page's end of the protocol, shared by its contexts. A session's number is never used again, so the replies of
 * one that has ended are dropped.
 */
public final class RenderClient {
    private final Heap heap;
    private final Port port;
    private final Map<Integer, Team> teams = new HashMap<>();
    private int lastSession;
    private boolean hasWorkers = true;
    private long budget = ContextGroup.DEFAULT_BUDGET;

    public RenderClient(Heap heap, Port port) {
        this.heap = heap;
        this.port = port;
    }

    /** False once none can be started. Until then, a worker that has not been asked for is taken to be there. */
    public boolean hasWorkers() {
        return hasWorkers;
    }

    /** Sets the bytes that the page's contexts may hold. */
    public void setBudget(long bytes) {
        budget = bytes;
    }

    /** What a team's workers beyond its first may hold between them: half the budget, less what other teams' hold. */
    public long spareBytes(Team asking) {
        long spare = budget / 2;
        for (Team team : teams.values()) {
            spare -= team == asking ? 0 : (team.size() - 1) * team.bytesOfMember();
        }
        return spare;
    }

    /** Opens a session with the least used of the first so many workers. */
    public Team open(int size, int candidates, Team.Listener listener) {
        int members = 0;
        while (Integer.bitCount(members) < size) {
            int best = -1;
            for (int worker = 0; worker < candidates; worker++) {
                if ((members >> worker & 1) == 0 && (best < 0 || load(worker) < load(best))) {
                    best = worker;
                }
            }
            members |= 1 << best;
        }
        int session = ++lastSession;
        Team team = new Team(new Mail(heap, port, session), members, listener, () -> teams.remove(session));
        teams.put(session, team);
        return team;
    }

    /** A worker's message has arrived. */
    public void receive(int session, int worker) {
        Team team = teams.get(session);
        if (team != null) {
            team.receive(worker);
        }
    }

    /** A worker has died or did not start. Unless it was the last chance, its number now stands for a new one. */
    public void lose(int worker, boolean othersMayStart) {
        hasWorkers &= othersMayStart;
        for (Team team : new ArrayList<>(teams.values())) {
            if (!hasWorkers || team.has(worker)) {
                team.abandon();
            }
        }
    }

    /** Whether any worker owes an answer. */
    public boolean isWaiting() {
        for (Team team : teams.values()) {
            if (team.turnsInFlight() > 0) {
                return true;
            }
        }
        return false;
    }

    private int load(int worker) {
        int load = 0;
        for (Team team : teams.values()) {
            load += team.has(worker) ? 1 : 0;
        }
        return load;
    }
}
