package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.worker.Placement.Kind;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** When the halves of a team take frames in turns. */
class ShiftsTest extends WorkerRig {
    /** Enough frames for any change of mind. */
    private static final int SETTLING = 12;

    private final Random delays = new Random(0);
    private Target effect;
    private int frames;

    @Test
    void framesThatWaitGoToTheWorkersInTurnsWithNoExchanges() {
        openEffect(2);
        outrun(SETTLING);
        long exchanged = network.bytesBetweenWorkers;
        network.answerers.clear();
        outrun(SETTLING);
        tab.settle(network);
        assertTrue(exchanged > 0);
        assertEquals(exchanged, network.bytesBetweenWorkers);
        assertEquals(
                network.answerers.size() / 2.0,
                network.answerers.stream().mapToInt(w -> w).sum(),
                0.5);
        assertEquals(IntStream.rangeClosed(1, frames).boxed().toList(), shown());
        assertEquals(1, network.sessionsOpened());
    }

    @Test
    void aTurnThatOneHalfIsOwedCausesNoCheckpoint() {
        openEffect(2);
        network.millisOfTurn = 1000;
        outrun(SETTLING);
        tab.settle(network);
        assertEquals(frames, network.bytesToPage / FRAME_BYTES);
    }

    @Test
    void eachHalfOfALargerTeamDividesItsFrames() {
        openEffect(4);
        outrun(SETTLING);
        assertEquals(2, workersOfNextFrame());
        assertEquals(IntStream.rangeClosed(1, frames).boxed().toList(), shown());
    }

    @Test
    void anOddTeamStaysTogether() {
        openEffect(3);
        outrun(SETTLING);
        assertEquals(3, workersOfNextFrame());
    }

    @Test
    void aPageThatIsNoLongerAheadGetsEveryoneForEachFrame() {
        openEffect(2);
        outrun(SETTLING);
        assertEquals(List.of(1, 1, 2), List.of(workersOfNextFrame(), workersOfNextFrame(), workersOfNextFrame()));
    }

    @Test
    void framesThatBuildOnTheLastAreDivided() {
        openEffect(2);
        addUp();
        outrun(SETTLING);
        assertEquals(2, workersOfNextFrame());
    }

    @Test
    void framesThatNearlyKeepUpWithTheDisplayAreDivided() {
        openEffect(2);
        network.millisOfTurn = 5;
        outrun(SETTLING);
        assertEquals(2, workersOfNextFrame());
    }

    @Test
    void shiftsEndWhenFramesBecomeQuick() {
        openEffect(2);
        outrun(SETTLING);
        network.millisOfTurn = 20;
        outrun(SETTLING);
        assertEquals(2, workersOfNextFrame());
    }

    @Test
    void shiftsThatAreSlowerArePausedForLongerEachTime() {
        openEffect(2);
        outrun(SETTLING);
        network.millisOfTurn *= 10;
        outrun(SETTLING);
        assertEquals(2, workersOfNextFrame());
        outrun(SETTLING);
        assertEquals(1, workersOfNextFrame());
        outrun(SETTLING);
        network.millisOfTurn *= 10;
        outrun(2 * SETTLING);
        assertEquals(2, workersOfNextFrame());
    }

    @Test
    void aHalfWaitsForItsTimeAfterTheOtherHasBegun() {
        openEffect(2);
        outrun(3 * SETTLING);
        assertEquals(network.millisOfTurn / 2.0 - 25, tab.alarms.get(tab.alarms.size() - 1), 1);
        tab.settle(network);
        nextFrame();
        long sent = network.bytesFromPage;
        nextFrame();
        assertEquals(sent, network.bytesFromPage);
        tab.runTasks();
        assertTrue(network.bytesFromPage > sent);
    }

    @Test
    void thePageDrawsOneFrameAheadOfBusyHalvesAndNoneIsSkipped() {
        openEffect(2);
        nextFrame();
        nextFrame();
        tab.runTasks();
        assertFalse(tab.placement.wantsNextFrame(), "a whole team has its next frame waiting already");
        tab.settle(network);
        int drawnAhead = 0;
        for (int i = 0; i < 3 * SETTLING; i++) {
            nextFrame();
            while (tab.placement.framesInFlight() >= (tab.placement.wantsNextFrame() ? 3 : 2)) {
                assertTrue(tab.runTask() || network.deliverOne(delays), "the frames are stuck");
            }
            drawnAhead += tab.placement.framesInFlight() == 2 ? 1 : 0;
        }
        tab.settle(network);
        assertTrue(drawnAhead > SETTLING, "only " + drawnAhead);
        assertEquals(IntStream.rangeClosed(1, frames).boxed().toList(), shown());
    }

    @Test
    void aQueryKeepsWhatOneWorkerFoundBeforeShiftsWouldBegin() {
        for (int row = 0; row < 2; row++) {
            openEffect(2);
            WebGLQuery query = gl.createQuery();
            gl.beginQuery(ANY_SAMPLES_PASSED, query);
            gl.viewport(0, 64 * row, 1, 1);
            outrun(1);
            gl.viewport(0, 0, 0, 0);
            outrun(SETTLING + row);
            gl.endQuery(ANY_SAMPLES_PASSED);
            tab.settle(network);
            assertEquals(1, ((Number) gl.getQueryParameter(query, QUERY_RESULT)).intValue());
        }
    }

    @Test
    void aReadAndADeathDuringShiftsLoseNothing() {
        openEffect(2);
        outrun(SETTLING);
        drawEffect();
        assertEquals(frames, red());
        tab.present();
        network.kill(1, true);
        tab.settle(network);
        assertEquals(frames, shown().get(shown().size() - 1));
        assertEquals(Kind.WORKER, tab.placement.kind());
    }

    /** Its first pass is too dear to repeat. */
    private void openEffect(int workers) {
        open(workers);
        network.millisOfTurn = 100;
        effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = vec4(red / 255., 0, 0, 1);"
                + " for (float i = 0.; i < min(red, 1.); i++) gl_FragColor.g += sin(texture(image, uv)).r;");
    }

    private void drawEffect() {
        frames++;
        drawInto(effect, null, frames);
        drawInto(null, effect, frames);
    }

    private void nextFrame() {
        drawEffect();
        tab.present();
    }

    /** Draws each frame as soon as fewer than two are in flight, as an animation does. */
    private void outrun(int count) {
        for (int i = 0; i < count; i++) {
            nextFrame();
            tab.runTasks();
            while (tab.placement.framesInFlight() > 1) {
                assertTrue(network.deliverOne(delays) || tab.runTask(), "the frames are stuck");
            }
        }
    }

    private int workersOfNextFrame() {
        tab.settle(network);
        network.answerers.clear();
        nextFrame();
        tab.settle(network);
        return network.answerers.size();
    }
}
