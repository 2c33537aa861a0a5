package dev.softgl.jvm.team;

import static dev.softgl.jvm.team.RandomProgram.HEIGHT;
import static dev.softgl.jvm.team.RandomProgram.WIDTH;
import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.worker.Shifts;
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

/** Whatever the workers, however late their messages, and whatever is skipped, a program sees the inline bytes. */
class RandomProgramsTest {
    private static final int STEPS = 150;
    private static final int FRAMES = 12;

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
        SimulatedPage spread = SimulatedPage.onWorkers(
                PAGE, network, TeamSize.exactly(workers), anyShifts(seed), WIDTH, HEIGHT, flags);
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
        assertSame(inline, expected, spread, actual, network);
    }

    /** With no workers, the journal stands in front of the page's own renderer. */
    @Property(tries = 60, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void framesThatNearlyRepeatGiveTheInlineBytes(@ForAll @IntRange(max = 3) int workers, @ForAll long drawn) {
        long seed = (8 * drawn + workers) * 0x9e3779b97f4a7c15L;
        Random chance = new Random(~seed);
        int flags = chance.nextInt(4);
        int cleared = chance.nextInt() | chance.nextInt() | chance.nextInt();
        int steps = 3 + chance.nextInt(10);

        Network network = new Network(PAGE.memory, PAGE.heap, WORKERS);
        SimulatedPage inline = SimulatedPage.inline(PAGE, WIDTH, HEIGHT, flags);
        SimulatedPage sparing = workers == 0
                ? SimulatedPage.deferred(PAGE, WIDTH, HEIGHT, flags)
                : SimulatedPage.onWorkers(
                        PAGE, network, TeamSize.exactly(workers), anyShifts(seed), WIDTH, HEIGHT, flags);
        RandomProgram expected = new RandomProgram(inline, seed, (flags & 1) != 0);
        RandomProgram actual = new RandomProgram(sparing, seed, (flags & 1) != 0);
        for (int frame = 0; frame < FRAMES; frame++) {
            int oddStep = chance.nextInt(3 * steps);
            int oddChoice = chance.nextInt(20);
            for (RandomProgram program : List.of(expected, actual)) {
                program.clear(cleared);
                for (int step = 0; step < steps; step++) {
                    program.chooseBy(choices(seed * (step + 1), step == oddStep ? oddChoice : -1));
                    program.step(2);
                }
            }
            inline.present();
            sparing.present();
            if (chance.nextInt(6) > 0) {
                sparing.settle(network);
            }
        }
        assertSame(inline, expected, sparing, actual, network);
    }

    /** They come and go, whether they pay or not. */
    private static Shifts anyShifts(long seed) {
        Random chance = new Random(3 * seed);
        return new Shifts() {
            @Override
            protected boolean takesHalf(boolean waits, double carried) {
                return chance.nextInt(4) > 0;
            }
        };
    }

    /** Those of a seed, but for one. */
    private static Random choices(long seed, int odd) {
        return new Random(seed) {
            private int made;

            @Override
            protected int next(int bits) {
                return super.next(bits) ^ (made++ == odd ? 0x95555555 >>> 32 - bits : 0);
            }
        };
    }

    private static void assertSame(
            SimulatedPage inline, RandomProgram expected, SimulatedPage spread, RandomProgram actual, Network network) {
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
