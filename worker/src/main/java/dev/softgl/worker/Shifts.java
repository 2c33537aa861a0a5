package dev.softgl.worker;

import dev.softgl.worker.journal.Journal;
import dev.softgl.worker.team.Team.Shift;
import dev.softgl.worker.team.Turn;

/**
 * Decides when the halves of a team take frames in turns. Each frame then takes a half up to twice as long, but no longer
 * waits for the one before it, and fewer workers repeat its vertices and wait for each other at its exchanges.
 */
public class Shifts {
    /** Shifts begin when so many frames in a row have found the last one unfinished, and end when so many have not. */
    private static final int FRAMES_TO_CHANGE = 3;
    /** The frames without shifts, after they have not paid. The first pause is short, since the page may just have grown. */
    private static final int FIRST_PAUSE = 8;

    private static final int LONGEST_PAUSE = 512;

    /** Of a frame's cost, what the next frame may depend on. Both halves have to render that. */
    private static final double CARRIED_SHARE = 1.0 / 8;
    /** Costs are only estimates, so shifts also end if a half takes this much longer than everyone did, so often in a row. */
    private static final double MOST_SLOWDOWN = 2.3;

    private static final int FUTILE_TURNS = 8;
    /** If everyone takes less than this, the page cannot draw frames soon enough for both halves. */
    private static final double LEAST_MILLIS = 30;
    /** Likewise if a half does. */
    private static final double LEAST_MILLIS_OF_HALF = 45;
    /** Of the time that a half takes. At 0.5 frames would come evenly, but any jitter would leave workers idle. */
    private static final double SPACING = 0.4;
    /** For a page to get an animation frame, and draw in it. */
    private static final double MILLIS_OF_PAGE = 25;
    /** What a frame counts for in a mean, beside the one after it. */
    private static final double DECAY = 0.75;

    private double cost;
    private double carriedCost;
    private double millisOfEveryone;
    private double millisOfHalf;
    private int turnOfLastFrame;
    private boolean isBehind;
    private int framesAgainst;
    private int futileTurns;
    private int pause;
    private int nextPause = FIRST_PAUSE;

    /** After pruning, says who takes the next turn. It {@code waits} if the last frame is still being rendered. */
    final Shift choose(Journal journal, int workers, boolean hasFrame, boolean waits) {
        if (!hasFrame) {
            return waits ? Shift.SAME_CREW : Shift.EVERYONE;
        }
        double carried = journal.costOfSent(turnOfLastFrame);
        turnOfLastFrame = journal.turn();
        return workers % 2 == 0 && takesHalf(waits, carried) ? Shift.OTHER_HALF : Shift.EVERYONE;
    }

    /**
     * Whether a frame goes to half of a team of even size.
     *
     * @param carried the cost of what is left of the last frame
     */
    protected boolean takesHalf(boolean waits, double carried) {
        carriedCost = mean(carriedCost, carried);
        framesAgainst = waits == isBehind ? 0 : framesAgainst + 1;
        if (framesAgainst == FRAMES_TO_CHANGE) {
            isBehind = waits;
            framesAgainst = 0;
        }
        pause = Math.max(0, pause - 1);
        return isBehind && pause == 0 && millisOfEveryone > LEAST_MILLIS && carriedCost <= CARRIED_SHARE * cost;
    }

    /** The turn had a frame. */
    final void noteAnswer(Turn turn, boolean byEveryone) {
        cost = mean(cost, turn.cost());
        if (byEveryone) {
            millisOfEveryone = millisOfEveryone == 0 ? turn.millis() : mean(millisOfEveryone, turn.millis());
            millisOfHalf = 2 * millisOfEveryone;
            futileTurns = 0;
            return;
        }
        millisOfHalf = mean(millisOfHalf, turn.millis());
        boolean isFutile = turn.millis() > MOST_SLOWDOWN * millisOfEveryone || turn.millis() < LEAST_MILLIS_OF_HALF;
        futileTurns = isFutile ? futileTurns + 1 : 0;
        if (futileTurns == FUTILE_TURNS) {
            pause = nextPause;
            nextPause = Math.min(4 * nextPause, LONGEST_PAUSE);
        }
    }

    /**
     * The least time from the start of one half's frame to that of the other's. Without it they would come in pairs. The
     * page may then draw the next, which should be there when the other half is done.
     */
    final int spacingMillis() {
        return (int) Math.max(0, Math.min(SPACING * millisOfHalf, millisOfHalf / 2 - MILLIS_OF_PAGE));
    }

    private static double mean(double earlier, double next) {
        return DECAY * earlier + (1 - DECAY) * next;
    }
}
