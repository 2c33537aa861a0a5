package dev.softgl.worker;

import dev.softgl.worker.team.Team;

/** Chooses how many workers render a context. A change costs a snapshot, so it is rare. */
public final class TeamSize {
    /** With fewer tiles than this for each, workers spend more on what all of them repeat than they save. */
    private static final int TILES_OF_WORKER = 8;
    /** A team that takes longer than a screen's frame for so many turns in a row is doubled. */
    private static final int SLOW_MILLIS = 16;

    private static final int SLOW_TURNS = 8;

    private final int most;
    private final boolean isFixed;
    private int earned = 1;
    private int slowTurns;

    private TeamSize(int most, boolean isFixed) {
        this.most = most;
        this.isFixed = isFixed;
    }

    public static TeamSize exactly(int workers) {
        return new TeamSize(workers, true);
    }

    /** As many as the work pays for and the memory allows. */
    public static TeamSize upTo(int cores) {
        return new TeamSize(cores, false);
    }

    int most() {
        return most;
    }

    void noteTurn(int workers, double millis) {
        slowTurns = millis > SLOW_MILLIS ? slowTurns + 1 : 0;
        if (slowTurns == SLOW_TURNS) {
            earned = Math.max(earned, 2 * workers);
            slowTurns = 0;
        }
    }

    /**
     * @param present the size of the team that there is, or 0
     * @param tiles the most that one step has had
     * @param assetBytes what each worker must hold
     * @param spareBytes what the workers beyond the first may hold between them
     */
    int choose(int present, int tiles, long assetBytes, long spareBytes) {
        if (isFixed) {
            return most;
        }
        long each = assetBytes + Team.WORKER_BYTES;
        int useful = Math.min(Math.min(most, tiles), Math.max(earned, tiles / TILES_OF_WORKER));
        // Growing asks for a quarter more room than staying, so that memory near a bound does not resize it to and fro.
        long roomy = 1 + Math.max(0, spareBytes) * 4 / 5 / each;
        long fitting = 1 + Math.max(0, spareBytes) / each;
        return (int) Math.max(1, Math.max(Math.min(present, fitting), Math.min(useful, roomy)));
    }
}
