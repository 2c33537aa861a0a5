package dev.softgl.pipeline;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/** Moves between records in memory, one for each lane, and vectors, one for each word of the record. */
public final class Lanes {
    private Lanes() {}

    /** The first words at each lane's address. Three words are read as four. */
    public static Ints[] gather(Ints addresses, int offset, int words) {
        return words == 1 ? new Ints[] {addresses.load(offset)} : gatherRecords(addresses::lane, offset, words);
    }

    /** The same of two or more words, given each lane's address as a scalar. */
    public static Ints[] gatherRecords(IntFunction<Ints> address, int offset, int words) {
        if (words == 2) {
            Ints low = address.apply(0).loadPairs(address.apply(1), offset);
            Ints high = address.apply(2).loadPairs(address.apply(3), offset);
            return new Ints[] {low.shuffle(high, 0, 2, 4, 6), low.shuffle(high, 1, 3, 5, 7)};
        }
        Ints[] records = new Ints[4];
        for (int lane = 0; lane < 4; lane++) {
            records[lane] = address.apply(lane).loadVector(offset);
        }
        return transpose(records);
    }

    public static Ints[] transpose(Ints... rows) {
        Ints low01 = rows[0].shuffle(rows[1], 0, 4, 1, 5);
        Ints low23 = rows[2].shuffle(rows[3], 0, 4, 1, 5);
        Ints high01 = rows[0].shuffle(rows[1], 2, 6, 3, 7);
        Ints high23 = rows[2].shuffle(rows[3], 2, 6, 3, 7);
        return new Ints[] {
            low01.shuffle(low23, 0, 1, 4, 5),
            low01.shuffle(low23, 2, 3, 6, 7),
            high01.shuffle(high23, 0, 1, 4, 5),
            high01.shuffle(high23, 2, 3, 6, 7)
        };
    }

    /** The lanes joined by an associative operation, as a scalar. */
    public static Ints reduce(Ints vector, BinaryOperator<Ints> join) {
        Ints pairs = join.apply(vector, vector.swizzle(2, 3, 0, 1));
        return join.apply(pairs, pairs.swizzle(1, 0, 3, 2)).lane(0);
    }

    /** The low half of each lane of the first, under the high half of the second's. */
    public static Ints joinHalves(Ints low, Ints high) {
        return low.shuffleBytes(high, 0x13120100, 0x17160504, 0x1b1a0908, 0x1f1e0d0c);
    }

    public static Ints bitsOf(Node value) {
        return value instanceof Floats floats ? floats.bits() : (Ints) value;
    }

    public static Floats floatsOf(Node value) {
        return value instanceof Ints ints ? ints.asFloats() : (Floats) value;
    }
}
