package dev.softgl.glsl.probe;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Ints;
import dev.softgl.shader.Report;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * What is wrong with a value: a word for each channel of a {@link Report}. It is kept as the set of words that are yet
 * to be joined, so that plain arithmetic, which only unites its operands' shadows, needs no instruction.
 */
final class Shadow {
    static final Shadow CLEAN = new Shadow(new Part[0]);

    /** More parts are joined at once, which bounds the cost of a union. */
    private static final int MOST_PARTS = 12;

    /** In the order of the words' nodes, so that equal sets are joined by the same instructions. */
    private final Part[] parts;

    private record Part(int channel, Ints word) {}

    private Shadow(Part[] parts) {
        this.parts = parts;
    }

    static Shadow of(int channel, Ints word) {
        return word.is(0) ? CLEAN : new Shadow(new Part[] {new Part(channel, word)});
    }

    /** A bit for each channel that may be other than 0. */
    long channels() {
        long channels = 0;
        for (Part part : parts) {
            channels |= 1L << part.channel;
        }
        return channels;
    }

    Ints word(Builder builder, int channel) {
        Ints word = builder.of(0);
        for (Part part : parts) {
            word = part.channel == channel ? Report.join(channel, word, part.word) : word;
        }
        return word;
    }

    /** Whether any channel is other than 0. */
    Bools isSet(Builder builder) {
        Ints any = builder.of(0);
        for (Part part : parts) {
            any = any.or(part.word);
        }
        return any.notEqualTo(0);
    }

    Shadow or(Shadow other) {
        Shadow added = other.minus(this);
        if (added == CLEAN || this == CLEAN) {
            return added == CLEAN ? this : added;
        }
        Part[] all = Arrays.copyOf(parts, parts.length + added.parts.length);
        System.arraycopy(added.parts, 0, all, parts.length, added.parts.length);
        Arrays.sort(all, (a, b) -> a.word.id() - b.word.id());
        Shadow union = new Shadow(all);
        return all.length > MOST_PARTS + Long.bitCount(union.channels()) ? union.joined() : union;
    }

    /** Without the parts that the other has too. */
    Shadow minus(Shadow other) {
        return other == CLEAN ? this : keep(part -> !other.has(part));
    }

    Shadow without(int channel) {
        return keep(part -> part.channel != channel);
    }

    /** This one where the condition holds, and the other elsewhere. */
    Shadow where(Bools condition, Shadow other) {
        Shadow own = minus(other);
        Shadow others = other.minus(this);
        Shadow chosen = minus(own);
        for (long left = own.channels() | others.channels(); left != 0; left &= left - 1) {
            int channel = Long.numberOfTrailingZeros(left);
            Builder builder = condition.builder();
            chosen =
                    chosen.or(of(channel, condition.select(own.word(builder, channel), others.word(builder, channel))));
        }
        return chosen;
    }

    private Shadow joined() {
        Shadow joined = CLEAN;
        for (long left = channels(); left != 0; left &= left - 1) {
            int channel = Long.numberOfTrailingZeros(left);
            joined = joined.or(of(channel, word(parts[0].word.builder(), channel)));
        }
        return joined;
    }

    private boolean has(Part wanted) {
        for (Part part : parts) {
            if (part.channel == wanted.channel && part.word == wanted.word) {
                return true;
            }
        }
        return false;
    }

    private Shadow keep(Predicate<Part> wanted) {
        Part[] kept = new Part[parts.length];
        int count = 0;
        for (Part part : parts) {
            if (wanted.test(part)) {
                kept[count++] = part;
            }
        }
        return count == 0 ? CLEAN : count == parts.length ? this : new Shadow(Arrays.copyOf(kept, count));
    }
}
