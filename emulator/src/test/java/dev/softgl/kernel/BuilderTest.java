package dev.softgl.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuilderTest {
    private final KernelBuilder kernel = new KernelBuilder("test", 4, true);
    private final Ints input = kernel.argument(0);

    private static List<Op> ops(Schedule schedule) {
        return IntStream.range(0, schedule.steps())
                .mapToObj(step -> schedule.node(step).op())
                .toList();
    }

    @Test
    void aCommonSubexpressionIsSharedOnlyWhereItIsSureToHaveRun() {
        assertSame(input.times(3), kernel.of(3).times(input));
        Ints[] inside = new Ints[1];
        kernel.when(input.equalTo(0), () -> inside[0] = input.times(5));
        assertNotSame(inside[0], input.times(5));
    }

    @Test
    void aBlockSharesItsValuesWithWhatFollowsOnlyIfNothingLeavesIt() {
        Ints[] inside = new Ints[2];
        kernel.when(input.equalTo(0), () -> {
            kernel.block(whole -> inside[0] = input.times(5));
            assertSame(inside[0], input.times(5));
            kernel.block(left -> {
                left.exitIf(input.equalTo(1));
                inside[1] = input.times(7);
            });
            assertNotSame(inside[1], input.times(7));
        });
        assertNotSame(inside[0], input.times(5));
    }

    @Test
    void thousandsOfSubexpressionsAreAllFoundAgain() {
        List<Ints> sums = IntStream.range(1, 5000).mapToObj(input::plus).toList();
        for (int i = 0; i < sums.size(); i++) {
            assertSame(sums.get(i), input.plus(i + 1));
        }
    }

    @Test
    void identitiesThatFailForSomeFloatAreNotApplied() {
        Floats x = input.asFloats();
        assertSame(x, x.times(1));
        assertNotSame(x, x.plus(0));
        assertFalse(x.times(0).isConstant());
    }

    @Test
    void whatALoopDoesNotChangeIsComputedBeforeIt() {
        kernel.count(
                kernel.of(0), kernel.of(64), 4, i -> i.store(0, input.toFloats().sqrt()));
        List<Op> ops = ops(kernel.build());
        assertTrue(ops.contains(Op.SQRT) && ops.indexOf(Op.SQRT) < ops.indexOf(Op.LOOP));
    }

    @Test
    void aBranchWhoseResultIsNotReadGoes() {
        Variable<Ints> unread = kernel.variable(input);
        kernel.when(input.load(0).equalTo(0), () -> unread.set(input.plus(1)));
        assertEquals(0, kernel.build().steps());
    }

    @Test
    void onlyWhatDependsOnTheLaneIsRepeatedForEachGroup() {
        Floats uniform = input.toFloats().sqrt();
        input.plus(kernel.group().times(16))
                .storeVector(0, uniform.dividedBy(kernel.lane().toFloats()));
        Schedule schedule = kernel.build();
        assertFalse(schedule.isVector(uniform));
        assertEquals(1, ops(schedule).stream().filter(Op.SQRT::equals).count());
        assertEquals(4, ops(schedule).stream().filter(Op.FLOAT_DIVIDE::equals).count());
    }

    @Test
    void aSharedLoadWaitsForTheOtherGroupsOnlyAfterAStore() {
        Ints own = input.plus(kernel.group().times(16));
        own.store(0, own.load(0).plus(input.load(64)));
        own.store(4, input.load(48));
        List<Op> accesses = ops(kernel.build()).stream()
                .filter(op -> op == Op.LOAD || op == Op.STORE)
                .toList();
        Op load = Op.LOAD;
        Op store = Op.STORE;
        assertEquals(List.of(load, load, store, load, store, load, store, load, store, load), accesses.subList(0, 10));
    }
}
