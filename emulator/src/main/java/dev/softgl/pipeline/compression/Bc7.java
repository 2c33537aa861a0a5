package dev.softgl.pipeline.compression;

import dev.softgl.kernel.Ints;

/** Decodes one mode of BC7, BPTC's normalised format. A block's mode is the number of zeros that it starts with. */
final class Bc7 {
    /**
     * For each mode: its subsets; the bits of the partition, the rotation, the index selection, a colour and an alpha; the
     * P-bits of an endpoint and of a subset; and the bits of an index and of a second index.
     */
    private static final String MODES =
            "3400401030 2600600130 3600500020 2600701020 1021560023 1020780022 1000771040 2600551020";

    private final Block block;
    private final int mode;
    private final int subsets;
    private int position;

    private Bc7(Block block, int mode) {
        this.block = block;
        this.mode = mode;
        subsets = parameter(0);
        position = mode + 1;
    }

    static void decode(Block block) {
        Ints mode = block.bits(0, 8).or(256).trailingZeros();
        for (int i = 0; i < 8; i++) {
            block.kernel.when(mode.equalTo(i), new Bc7(block, i)::decodeMode);
        }
        block.kernel.when(mode.equalTo(8), () -> block.fill(block.kernel.of(0)));
    }

    private void decodeMode() {
        BptcTexels texels = new BptcTexels(block, subsets, take(parameter(1)));
        Ints rotation = take(parameter(2));
        Ints selection = take(parameter(3));
        Ints[][] ends = endpoints();
        int indexBits = parameter(8);
        int secondBits = parameter(9);
        block.write((columns, y) -> {
            Ints from = texels.pick(y, ends[0]);
            Ints to = texels.pick(y, ends[1]);
            Ints first = Block.mix(from, to, texels.weight(y, position, indexBits));
            if (secondBits == 0) {
                return new Ints[] {first};
            }
            Ints second = Block.mix(from, to, texels.weight(y, position + 16 * indexBits - 1, secondBits));
            Ints ofSecond = selection.equalTo(0).select(0xff000000, 0xffffff);
            Ints color = first.xor(first.xor(second).and(ofSecond));
            // Alpha changes places with a channel, or with itself.
            Ints shift = rotation.minus(1).and(3).times(8);
            Ints difference = color.shiftRightUnsigned(shift)
                    .xor(color.shiftRightUnsigned(24))
                    .and(255);
            return new Ints[] {color.xor(difference.shiftLeft(shift)).xor(difference.shiftLeft(24))};
        });
    }

    /** The first colour of each subset, and the second. */
    private Ints[][] endpoints() {
        int channels = parameter(5) == 0 ? 3 : 4;
        int firstPBit = position + 2 * subsets * (3 * parameter(4) + parameter(5));
        int pBits = parameter(6) + parameter(7);
        Ints[][] ends = new Ints[2][subsets];
        for (int channel = 0; channel < channels; channel++) {
            int bits = parameter(channel < 3 ? 4 : 5);
            for (int end = 0; end < 2 * subsets; end++) {
                Ints pBit = block.bits(firstPBit + (end >> parameter(7)), pBits);
                Ints top = take(bits).shiftLeft(pBits).or(pBit).shiftLeft(8 - bits - pBits);
                Ints value = top.or(top.shiftRight(bits + pBits)).shiftLeft(8 * channel);
                ends[end % 2][end / 2] =
                        channel == 0 ? value.or(channels == 3 ? 0xff000000 : 0) : value.or(ends[end % 2][end / 2]);
            }
        }
        position += subsets * (2 * parameter(6) + parameter(7));
        return ends;
    }

    private int parameter(int index) {
        return Tables.digits(MODES, 11 * mode + index, 1);
    }

    private Ints take(int bits) {
        position += bits;
        return block.bits(position - bits, bits);
    }
}
