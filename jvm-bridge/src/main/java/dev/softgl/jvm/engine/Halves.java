package dev.softgl.jvm.engine;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Op;
import java.util.IdentityHashMap;
import java.util.Map;

/** Computes on the 16-bit halves of a word as two integers, which stay apart until something needs the word. */
final class Halves {
    /** Unless {@code clean}, the bits above the low 16 of each are arbitrary. */
    private record Pair(Ints low, Ints high, boolean clean) {
        Ints unsigned(boolean upper) {
            Ints half = upper ? high : low;
            return clean ? half : half.and(0xffff);
        }
    }

    /** A word is built after its halves, so wherever it is in scope they are too. */
    private final Map<Ints, Pair> known = new IdentityHashMap<>();

    Ints apply(Op op, int immediate, Ints first, Ints second) {
        Pair a = split(first);
        Pair b = split(second);
        return switch (op) {
            case HALVES_ADD -> join(a.low.plus(b.low), a.high.plus(b.high), false);
            case HALVES_SUBTRACT -> join(a.low.minus(b.low), a.high.minus(b.high), false);
            case HALVES_MULTIPLY -> join(a.low.times(b.low), a.high.times(b.high), false);
            case HALVES_SHIFT_RIGHT ->
                join(
                        a.unsigned(false).shiftRightUnsigned(immediate),
                        a.unsigned(true).shiftRightUnsigned(immediate),
                        true);
            case HALVES_MIN_UNSIGNED ->
                join(a.unsigned(false).min(b.unsigned(false)), a.unsigned(true).min(b.unsigned(true)), true);
            case HALVES_MAX_UNSIGNED ->
                join(a.unsigned(false).max(b.unsigned(false)), a.unsigned(true).max(b.unsigned(true)), true);
            case HALVES_DOT ->
                signed(a.low).times(signed(b.low)).plus(signed(a.high).times(signed(b.high)));
            default -> throw new IllegalArgumentException("no bytecode for " + op);
        };
    }

    /** An unsigned field of a word, taken from its half if that is at hand. */
    Ints field(Ints word, int position, int width) {
        Pair pair = known.get(word);
        if (pair == null || position % 16 + width > 16) {
            return word.field(position, width);
        }
        return width == 16
                ? pair.unsigned(position == 16)
                : (position < 16 ? pair.low : pair.high).field(position % 16, width);
    }

    Ints join(Ints low, Ints high, boolean clean) {
        Pair pair = new Pair(low, high, clean);
        Ints word = pair.unsigned(false).or(high.shiftLeft(16));
        // A word that folded to something older may be in scope where these halves are not.
        if (word.op() == Op.OR && word.id() > low.id() && word.id() > high.id()) {
            known.putIfAbsent(word, pair);
        }
        return word;
    }

    private Pair split(Ints word) {
        Pair pair = known.get(word);
        return pair != null ? pair : new Pair(word.and(0xffff), word.shiftRightUnsigned(16), true);
    }

    private static Ints signed(Ints half) {
        return half.signedField(0, 16);
    }
}
