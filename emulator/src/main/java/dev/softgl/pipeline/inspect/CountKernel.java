package dev.softgl.pipeline.inspect;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Tally;

/** (tally, first entry, whether the words are bits and not numbers, lanes): counts the words that a {@link Tally} has in hand. */
public record CountKernel() implements Generator {
    @Override
    public String name() {
        return "count";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints tally = kernel.argument(0);
        Bools hasBits = kernel.argument(2).notEqualTo(0);
        tally.store(Tally.COUNTED, 1);
        kernel.count(tally, tally.plus(kernel.argument(3).times(4)), 4, lane -> {
            Variable<Ints> left = kernel.variable(lane.load(Tally.LANE_WORDS));
            kernel.loop(loop -> {
                Ints word = left.get();
                loop.exitIf(word.equalTo(0));
                left.set(word.and(word.minus(1)).and(hasBits.mask()));
                Ints number = kernel.argument(1).plus(hasBits.select(word.trailingZeros(), word));
                Ints entry = tally.plus(number.times(Tally.ENTRY_BYTES));
                Ints count = entry.load(Tally.ENTRIES);
                kernel.seldom(count.equalTo(0), () -> {
                    entry.store(Tally.ENTRIES + 4, lane.load(Tally.LANE_X));
                    entry.store(Tally.ENTRIES + 8, lane.load(Tally.LANE_Y));
                });
                // It stops at the largest unsigned number.
                entry.store(Tally.ENTRIES, count.minUnsigned(-2).plus(1));
            });
        });
    }
}
