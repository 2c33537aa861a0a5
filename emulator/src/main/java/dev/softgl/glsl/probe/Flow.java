package dev.softgl.glsl.probe;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which channels of a {@link Shadow} each variable and array of a marked routine needs, and which site has which bit. */
final class Flow {
    private static final int MOST_BITS = 32 * (Report.MOST_CHANNELS - Report.FIRST_BITS);

    /** The site of each bit. Only those that can happen have one. */
    final List<Integer> tainting = new ArrayList<>();

    private final Routine routine;
    private final List<Site> sites;
    /** By site; -1 for none. */
    private final int[] bits;

    private final long[] values;
    private final long[] variables;
    private long arrays;

    Flow(Routine routine, List<Site> sites) {
        this.routine = routine;
        this.sites = sites;
        bits = new int[sites.size()];
        Arrays.fill(bits, -1);
        values = new long[routine.size()];
        variables = new long[routine.variables()];
        boolean changed = true;
        while (changed) {
            changed = sweep();
        }
    }

    int channels() {
        return Report.FIRST_BITS + (tainting.size() + 31) / 32;
    }

    int bitOf(int site) {
        return bits[site];
    }

    long ofVariable(int variable) {
        return variables[variable];
    }

    long ofArrays() {
        return arrays;
    }

    private boolean sweep() {
        boolean changed = false;
        for (int id = 0; id < values.length; id++) {
            Node node = routine.node(id);
            Intrinsic intrinsic = node.op().isIntrinsic() ? Intrinsic.of(node) : null;
            long channels =
                    node.op() == Op.GET ? variables[node.immediate()] : intrinsic == Intrinsic.ARRAY_LOAD ? arrays : 0;
            for (int i = 0; i < node.operandCount(); i++) {
                channels |= values[node.operand(i).id()];
            }
            if (intrinsic == Intrinsic.MARK) {
                channels = marked(Intrinsic.index(node), channels);
            } else if (intrinsic == Intrinsic.ARRAY_STORE) {
                arrays |= channels;
            } else if (node.op() == Op.SET) {
                variables[node.immediate()] |= channels;
            }
            channels &= node.type() == Type.BOOL ? ~(1L << Report.ORIGIN) : -1L;
            changed |= channels != values[id];
            values[id] = channels;
        }
        return changed;
    }

    private long marked(int site, long channels) {
        long unset = 1L << Report.UNSET;
        return switch (sites.get(site).role()) {
            case FAULT -> channels | channelOf(site);
            case DECLARATION -> unset;
            case READ -> (channels & unset) == 0 ? channels : channels & ~unset | channelOf(site);
            case ORIGIN, OUTPUT -> channels | 1L << Report.ORIGIN;
        };
    }

    private long channelOf(int site) {
        if (bits[site] < 0 && tainting.size() < MOST_BITS) {
            bits[site] = tainting.size();
            tainting.add(site);
        }
        return bits[site] < 0 ? 0 : 1L << Report.FIRST_BITS + bits[site] / 32;
    }
}
