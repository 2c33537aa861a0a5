package dev.softgl.pipeline.compression;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;

/**
 * Unpacks and unquantises ASTC's colour values or weights. Each has some plain bits, and a group of them may share the
 * bits of its trits or quints.
 *
 * @param stream the address of the bits, with 8 bytes to spare after them
 * @param code {@link AstcTables#COLOR_CODES} or {@link AstcTables#WEIGHT_CODES}
 */
record IntegerSequence(Block block, Ints stream, int code, Ints range) {
    /** Writes a byte for each value, so many bytes apart. Up to four more follow, which mean nothing. */
    void unpack(Ints start, Ints count, Ints destination, Ints stride) {
        Ints entry = block.tables.plus(range.times(4)).load(code);
        Ints base = entry.field(8, 8);
        block.kernel.when(base.equalTo(1), () -> groups(entry, "0000", start, count, destination, stride));
        block.kernel.when(base.equalTo(3), () -> groups(entry, "22121", start, count, destination, stride));
        block.kernel.when(base.equalTo(5), () -> groups(entry, "322", start, count, destination, stride));
    }

    /** {@code shares} has a digit for each value of a group: how many of the shared bits follow its plain ones. */
    private void groups(Ints entry, String shares, Ints start, Ints count, Ints destination, Ints stride) {
        KernelBuilder kernel = block.kernel;
        int size = shares.length();
        Ints bits = entry.and(255);
        Ints values = block.tables.plus(entry.shiftRightUnsigned(16));
        Variable<Ints> position = kernel.variable(start);
        kernel.count(kernel.of(0), count, size, first -> {
            Ints[] plain = new Ints[size];
            Ints packed = kernel.of(0);
            int filled = 0;
            for (int i = 0; i < size; i++) {
                int share = Tables.digits(shares, i, 1);
                // The last group may be cut short, and its missing bits are zeros.
                Ints word = Block.bitsFrom(stream, position.get())
                        .and(first.plus(i).lessThan(count).mask());
                plain[i] = word.and(kernel.of(1).shiftLeft(bits).minus(1));
                packed = packed.or(
                        word.shiftRightUnsigned(bits).and((1 << share) - 1).shiftLeft(filled));
                filled += share;
                position.set(position.get().plus(bits).plus(share));
            }
            Ints digits = filled == 0
                    ? packed
                    : block.tables.plus(packed.times(2)).loadShort(size == 5 ? AstcTables.TRITS : AstcTables.QUINTS);
            for (int i = 0; i < size; i++) {
                Ints level = digits.field(3 * i, 3).shiftLeft(bits).or(plain[i]);
                destination
                        .plus(first.plus(i).times(stride))
                        .storeByte(0, values.plus(level).loadByte(0));
            }
        });
    }
}
