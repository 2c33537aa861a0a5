package dev.softgl.jvm.team;

import static dev.softgl.jvm.team.RandomProgram.HEIGHT;
import static dev.softgl.jvm.team.RandomProgram.WIDTH;
import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.worker.TeamSize;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Whatever the workers, and however late their messages, a program sees the bytes of the inline renderer. */
class RandomProgramsTest {
    private static final int STEPS = 150;

    private static final PageThread PAGE = new PageThread();
    private static final List<Network.Worker> WORKERS =
            Stream.generate(Network.Worker::create).limit(8).toList();

    @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void oneToEightWorkersGiveTheInlineBytes(@ForAll @IntRange(min = 1, max = 8) int workers, @ForAll long drawn) {
        long seed = (8 * drawn + workers) * 0x9e3779b97f4a7c15L;
        Random chance = new Random(~seed);
        int flags = chance.nextInt(4);
        int readRarity = 1 << 2 * chance.nextInt(3);
        int messagesOfStep = 1 + chance.nextInt(3 * workers);

        Network network = new Network(PAGE.memory, PAGE.heap, WORKERS);
        SimulatedPage inline = SimulatedPage.inline(PAGE, WIDTH, HEIGHT, flags);
        SimulatedPage spread = SimulatedPage.onWorkers(PAGE, network, TeamSize.exactly(workers), WIDTH, HEIGHT, flags);
        RandomProgram expected = new RandomProgram(inline, seed, (flags & 1) != 0);
        RandomProgram actual = new RandomProgram(spread, seed, (flags & 1) != 0);
        for (int step = 0; step < STEPS; step++) {
            expected.step(readRarity);
            actual.step(readRarity);
            network.millisOfTurn = chance.nextInt(60);
            for (int left = chance.nextInt(2 * messagesOfStep); left > 0; left--) {
                if (chance.nextInt(4) == 0) {
                    spread.runTask();
                }
                network.deliverOne(chance);
            }
            if (chance.nextInt(200) == 0) {
                network.kill(chance.nextInt(workers), true);
            }
        }
        if (chance.nextBoolean()) {
            spread.settle(network);
        }
        expected.end();
        actual.end();
        inline.runTasks();
        spread.settle(network);

        assertEquals(List.of(), inline.warnings);
        assertEquals(List.of(), spread.warnings);
        for (int i = 0; i < expected.reads.size(); i++) {
            assertEquals(-1, expected.reads.get(i).mismatch(actual.reads.get(i)), "read " + i);
        }
        assertShowsSomeInOrderAndTheLast(inline.frames, spread.frames);
        assertEquals(0, spread.placement.framesInFlight());
        assertEquals(results(inline, expected), results(spread, actual));
        for (WebGLSync fence : actual.fences) {
            assertEquals(SIGNALED, spread.gl.getSyncParameter(fence, SYNC_STATUS));
        }
        inline.context.dispose();
        spread.context.dispose();
        spread.settle(network);
    }

    private static List<List<Object>> results(SimulatedPage tab, RandomProgram program) {
        return program.queries.stream()
                .map(query -> List.of(
                        tab.gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE),
                        tab.gl.getQueryParameter(query, QUERY_RESULT)))
                .toList();
    }

    private static void assertShowsSomeInOrderAndTheLast(List<ByteBuffer> presented, List<ByteBuffer> shown) {
        int next = 0;
        for (ByteBuffer frame : shown) {
            int place = presented.subList(next, presented.size()).indexOf(frame);
            assertTrue(place >= 0, "a frame was shown that was not presented after frame " + next);
            next += place + 1;
        }
        assertTrue(presented.get(presented.size() - 1).equals(shown.get(shown.size() - 1)), "the last frame");
    }
}
