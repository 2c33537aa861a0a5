package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.KernelFault;
import dev.softgl.worker.Placement.Kind;
import dev.softgl.worker.TeamSize;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Workers that fall behind, die, run away or have no memory, and what is left afterwards. */
class WorkerFaultsTest extends WorkerRig {
    @Test
    void framesThatBuildOnEachOtherCannotQueueWithoutBound() {
        open(1);
        Target sum = target(WIDTH, HEIGHT);
        addUp();
        network.millisOfTurn = 1000;
        int frames = 0;
        for (; tab.placement.kind() == Kind.WORKER; frames++) {
            assertTrue(frames < 200);
            for (int i = 0; i < 3; i++) {
                drawInto(sum, null, i / 2);
            }
            drawInto(null, null, frames);
            tab.present();
            if (frames < 12) {
                tab.settle(network);
            }
        }
        assertEquals(0, tab.placement.framesInFlight());
        gl.bindFramebuffer(FRAMEBUFFER, sum.framebuffer());
        assertEquals(frames, red());
    }

    @Test
    void aDeadWorkersFrameComesFromItsSuccessorOrFromThePage() {
        open(3);
        int calls = PAGE.kernelCalls;
        frame(1);
        network.kill(1, true);
        tab.settle(network);
        assertEquals(List.of(List.of(1), calls), List.of(shown(), PAGE.kernelCalls));
        frame(2);
        network.kill(2, false);
        tab.settle(network);
        assertEquals(List.of(List.of(1, 2), Kind.INLINE), List.of(shown(), tab.placement.kind()));
    }

    @Test
    void aRunawayOnOneWorkerOfSeveralIsAFault() {
        open(4);
        shadeRunaway();
        gl.viewport(128, 0, 128, 64);
        frame(1);
        assertThrows(KernelFault.class, () -> tab.settle(network));
    }

    @Test
    void aWorkerWithoutMemoryHandsTheContextBack() {
        Network starved = new Network(PAGE.memory, PAGE.heap, List.of(WORKERS.get(0), Network.Worker.starved()));
        SimulatedPage other = SimulatedPage.onWorkers(PAGE, starved, TeamSize.exactly(2), WIDTH, HEIGHT, 0);
        other.gl.clearColor(1, 0, 0, 1);
        other.gl.clear(COLOR_BUFFER_BIT);
        other.present();
        other.settle(starved);
        assertEquals(
                List.of(Kind.INLINE, (byte) 255),
                List.of(other.placement.kind(), other.frames.get(0).get(0)));
        assertFalse(other.gl.isContextLost());
        other.context.dispose();
    }

    @Test
    void disposingFreesEverythingOnEveryThread() {
        long[] before = new long[3];
        for (int round = 0; round < 2; round++) {
            before = new long[] {PAGE.heap.bytesInUse(), heapOf(0), heapOf(1)};
            open(2);
            draw(1);
            red();
            tab.present();
            tab.settle(network);
            frame(2);
            tab.context.dispose();
            tab.settle(network);
        }
        assertEquals(List.of(before[0], before[1], before[2]), List.of(PAGE.heap.bytesInUse(), heapOf(0), heapOf(1)));
    }

    private static long heapOf(int worker) {
        return WORKERS.get(worker).heap().bytesInUse();
    }
}
