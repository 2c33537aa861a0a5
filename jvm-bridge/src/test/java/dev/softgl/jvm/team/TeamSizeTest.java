package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.worker.TeamSize;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** How many workers a context gets. */
class TeamSizeTest extends WorkerRig {
    @Test
    void smallCanvasesGetAWorkerEachAndLargeOnesAll() {
        for (int i = 0; i < 4; i++) {
            open(TeamSize.upTo(4), 300, 150);
            frame(i);
            assertEquals(1, tab.placement.threads());
        }
        assertEquals(Set.of(0, 1, 2, 3), network.workersUsed());
        open(TeamSize.upTo(4), 1280, 720);
        frame(1);
        assertEquals(4, tab.placement.threads());
    }

    @Test
    void aSlowSmallCanvasGetsMoreWorkers() {
        open(TeamSize.upTo(4), 300, 150);
        network.millisOfTurn = 40;
        for (int frame = 0; frame < 20; frame++) {
            frame(frame);
            tab.settle(network);
        }
        assertEquals(List.of(4, 20), List.of(tab.placement.threads(), tab.frames.size()));
    }

    @Test
    void theTeamThatPreparesSmallTargetsIsTheOneThatDrawsTheFrame() {
        open(TeamSize.upTo(4), 1280, 720);
        drawInto(target(64, 64), null, 1);
        assertEquals(Set.of(0, 1, 2, 3), network.workersUsed());
    }

    @Test
    void theMemoryInUseBoundsTheWorkers() {
        network.client.setBudget(256 << 20);
        open(TeamSize.upTo(4), 1280, 720);
        frame(1);
        tab.settle(network);
        assertEquals(4, tab.placement.threads());
        target(4096, 4096);
        drawInto(null, null, 2);
        tab.present();
        tab.settle(network);
        assertEquals(List.of(2, List.of(1, 2)), List.of(tab.placement.threads(), shown()));
    }
}
