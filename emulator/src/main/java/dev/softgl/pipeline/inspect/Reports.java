package dev.softgl.pipeline.inspect;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.layout.Tally;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Stands between a checking routine and its stage, and gathers what the routine reports for the lanes in hand. */
public final class Reports implements ShaderHost.StageIo {
    private final KernelBuilder kernel;
    private final Checker checker;
    private final ShaderHost.StageIo stage;
    private final List<TextureKey> textures;
    private final IntPredicate matters;
    private final Variable<Bools> kept;
    /** For each channel: what was used, and what a discard depended on. */
    private final List<Variable<Ints>> used = new ArrayList<>();

    private final List<Variable<Ints>> discarding = new ArrayList<>();

    /** {@code matters} says whether a use of a {@link Report}, other than the first two, has any effect in this draw. */
    public Reports(
            KernelBuilder kernel,
            Checker checker,
            ShaderHost.StageIo stage,
            List<TextureKey> textures,
            IntPredicate matters) {
        this.kernel = kernel;
        this.checker = checker;
        this.stage = stage;
        this.textures = textures;
        this.matters = matters;
        kept = kernel.variable(kernel.of(true));
        for (int channel = 0; channel < checker.channels(); channel++) {
            used.add(kernel.variable(kernel.of(0)));
            discarding.add(kernel.variable(kernel.of(0)));
        }
    }

    @Override
    public Node input(Intrinsic intrinsic, int index, Type type, Node[] operands) {
        return intrinsic == Intrinsic.INCOMPLETE
                ? kernel.of(textures.get(index).layout() == null)
                : stage.input(intrinsic, index, type, operands);
    }

    @Override
    public void output(Intrinsic intrinsic, int index, Node value, Bools mask) {
        int use = index / Report.MOST_CHANNELS;
        int channel = index % Report.MOST_CHANNELS;
        if (intrinsic == Intrinsic.DISCARD) {
            kept.set(kept.get().and(mask.not()));
        } else if (intrinsic != Intrinsic.REPORT) {
            stage.output(intrinsic, index, value, mask);
        } else if (!value.is(0) && (use <= Report.DISCARDING || matters.test(use))) {
            Variable<Ints> word = (use == Report.DISCARDING ? discarding : used).get(channel);
            Bools lanes = use == Report.DISCARDING ? mask.and(kept.get()) : mask;
            word.set(Report.join(channel, word.get(), ((Ints) value).and(lanes.mask())));
        }
    }

    @Override
    public Bools wanted() {
        return kept.get();
    }

    /**
     * Adds the reports of the lanes that count to a {@link Tally}. Returns those with a NaN that is yet to be traced.
     *
     * @param pixel x and y
     */
    public Bools count(Ints tally, Bools counting, Ints... pixel) {
        Ints lanes = tally.plus(kernel.group().times(16));
        int numbered = 32 * (checker.channels() - Report.FIRST_BITS);
        // A kernel that traces runs after one that does not, which has counted the rest.
        int first = checker.tracing() ? Report.ORIGIN : Report.UNSET;
        int end = checker.tracing() ? Report.UNSET : checker.channels();
        for (int channel = first; channel < end; channel++) {
            Ints word = word(channel, counting);
            int entry = channel < Report.FIRST_BITS ? numbered - 1 : 32 * (channel - Report.FIRST_BITS);
            Ints hasBits = kernel.of(channel < Report.FIRST_BITS ? 0 : 1);
            kernel.seldom(word.notEqualTo(0).any(), () -> {
                lanes.storeVector(Tally.LANE_X, pixel[0]);
                lanes.storeVector(Tally.LANE_Y, pixel[1]);
                lanes.storeVector(Tally.LANE_WORDS, word);
                kernel.call(
                        kernel.of(checker.counter()), tally, kernel.of(entry), hasBits, kernel.of(4 * kernel.groups()));
            });
        }
        return checker.tracing()
                ? kernel.of(false)
                : word(Report.ORIGIN, counting).notEqualTo(0);
    }

    private Ints word(int channel, Bools counting) {
        Ints ofKept = used.get(channel).get().and(kept.get().mask());
        return Report.join(channel, ofKept, discarding.get(channel).get()).and(counting.mask());
    }
}
