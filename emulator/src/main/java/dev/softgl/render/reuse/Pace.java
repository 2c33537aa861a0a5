package dev.softgl.render.reuse;

import java.util.HashSet;
import java.util.Set;

/** Chooses the passes of a series that try to keep tiles, so that trying costs next to nothing while everything moves. */
final class Pace {
    /** One pass to record its tiles, and one to compare. */
    private static final int TRIES = 2;
    /** Two more surveys of the textures, then recording and comparing anew, and one for results that helpers delay. */
    private static final int TRIES_WITH_TEXTURES = 6;

    private static final int SHORTEST_REST = 4;
    private static final int LONGEST_REST = 64;
    /** Trying pays if it keeps at least one part in so many. */
    private static final int PARTS = 8;

    /** A picture that is drawn once pays nothing. */
    private int rest = 1;

    private int nextRest = SHORTEST_REST;
    private int failures;
    private boolean steady;
    private Set<Long> earlierReaders = new HashSet<>();
    private Set<Long> readers = new HashSet<>();

    /** Returns whether the pass that begins is to try. */
    boolean begin() {
        if (rest > 0) {
            rest--;
            return false;
        }
        earlierReaders = readers;
        readers = new HashSet<>();
        return true;
    }

    /** Whether some draw has repeated the last pass's but for what its textures hold, so that those are worth a survey. */
    boolean isSteady() {
        return steady;
    }

    /** Notes a draw that samples a texture which has changed, by a digest of its program and uniforms. */
    void noteReader(long settings) {
        if (!steady) {
            readers.add(settings);
            steady = earlierReaders.contains(settings);
        }
    }

    void judge(int keptWeight, int wholeWeight) {
        if (keptWeight > 0 && keptWeight >= wholeWeight / PARTS) {
            failures = 0;
            nextRest = SHORTEST_REST;
        } else if (++failures >= (steady ? TRIES_WITH_TEXTURES : TRIES)) {
            giveUp();
        }
    }

    void giveUp() {
        rest = nextRest;
        nextRest = Math.min(4 * nextRest, LONGEST_REST);
        failures = 0;
        steady = false;
        readers.clear();
    }
}
