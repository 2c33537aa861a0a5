package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.worker.Placement.Kind;
import dev.softgl.worker.Shifts;
import dev.softgl.worker.TeamSize;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Workers send only the tiles of a frame that have changed. {@link SimulatedPage} checks that the others have not. */
class FrameChangesTest extends WorkerRig {
    private static final int TILES = FRAME_BYTES / TILE_BYTES;

    @Test
    void aMovingSquareSendsItsTilesAndAStillOneNothing() {
        open(2);
        show(0, 1);
        network.bytesToPage = 0;
        show(0, 2);
        show(3, 2);
        show(3, 2);
        assertEquals(List.of(TILES, 1, 2, 0), changedTiles());
        assertEquals(3, network.bytesToPage / TILE_BYTES);
    }

    @Test
    void aFrameAfterOneOfThePagesOwnIsWhole() {
        open(2);
        for (int frame = 0; frame < 16; frame++) {
            drawSquare(frame % 4, frame);
            if (frame >= 3 && frame < 8) {
                tab.readPixels(0, 0, WIDTH, HEIGHT);
            }
            tab.present();
            tab.settle(network);
        }
        assertEquals(Kind.WORKER, tab.placement.kind());
        assertEquals(3, changedTiles().stream().filter(tiles -> tiles == TILES).count());
    }

    @Test
    void halvesThatTakeTurnsSendWholeFramesUntilTheyHaveJoined() {
        boolean[] inShifts = {false};
        Shifts told = new Shifts() {
            @Override
            protected boolean takesHalf(boolean waits, double carried) {
                return inShifts[0];
            }
        };
        open(SimulatedPage.onWorkers(PAGE, network, TeamSize.exactly(2), told, WIDTH, HEIGHT, 0));
        for (int frame = 0; frame < 9; frame++) {
            inShifts[0] = frame >= 2 && frame < 7;
            show(frame % 3, 1);
        }
        assertEquals(List.of(TILES, 2, TILES, TILES, TILES, TILES, TILES, TILES, 2), changedTiles());
    }

    @Test
    void theWorkersFrameDoesNotFollowALaterOneThatThePageRenders() {
        open(SimulatedPage.onWorkers(PAGE, network, TeamSize.exactly(2), WIDTH, HEIGHT, 2));
        network.millisOfTurn = 1e6;
        addUp();
        Random delays = new Random(0);
        int frames = 0;
        while (tab.placement.kind() == Kind.WORKER) {
            for (int i = 0; i < 4; i++, frames++) {
                frame(1);
            }
            for (int shown = tab.frames.size(); tab.frames.size() == shown; ) {
                assertTrue(network.deliverOne(delays) || tab.runTask(), "the frames are stuck");
            }
        }
        tab.settle(network);
        assertEquals(frames, shown().get(shown().size() - 1));
    }

    private void drawSquare(int column, int red) {
        gl.clear(COLOR_BUFFER_BIT);
        gl.viewport(128 * column, 0, 8, 8);
        draw(red);
    }

    private void show(int column, int red) {
        drawSquare(column, red);
        tab.present();
        tab.settle(network);
    }

    private List<Integer> changedTiles() {
        return tab.changes.stream().map(tiles -> tiles.count()).toList();
    }
}
