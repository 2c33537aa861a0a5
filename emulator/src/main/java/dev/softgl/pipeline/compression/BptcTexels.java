package dev.softgl.pipeline.compression;

import dev.softgl.kernel.Ints;

/** What BC6H and BC7 share: which subset a texel is in, and its weight (Khronos Data Format Specification, BPTC). */
final class BptcTexels {
    static final Tables TABLES = new Tables();

    /** For each partition, in hexadecimal, two bits for the subset of each texel: 64 of two subsets, then 64 of three. */
    private static final String PATTERNS = "50505050 40404040 54545454 54505040 50404000 55545450 55545040 54504000 "
            + "50400000 55555450 55544000 54400000 55555440 55550000 55555500 55000000 "
            + "55150100 00004054 15010000 00405054 00004050 15050100 05010000 40505054 "
            + "00404050 05010100 14141414 05141450 01155440 00555500 15014054 05414150 "
            + "44444444 55005500 11441144 05055050 05500550 11114444 41144114 44111144 "
            + "15055054 01055040 05041050 05455150 14414114 50050550 41411414 00141400 "
            + "00041504 00105410 10541000 04150400 50410514 41051450 05415014 14054150 "
            + "41050514 41505014 40011554 54150140 50505500 00555050 15151010 54540404 "
            + "aa685050 6a5a5040 5a5a4200 5450a0a8 a5a50000 a0a05050 5555a0a0 5a5a5050 "
            + "aa550000 aa555500 aaaa5500 90909090 94949494 a4a4a4a4 a9a59450 2a0a4250 "
            + "a5945040 0a425054 a5a5a500 55a0a0a0 a8a85454 6a6a4040 a4a45000 1a1a0500 "
            + "0050a4a4 aaa59090 14696914 69691400 a08585a0 aa821414 50a4a450 6a5a0200 "
            + "a9a58000 5090a0a8 a8a09050 24242424 00aa5500 24924924 24499224 50a50a50 "
            + "500aa550 aaaa4444 66660000 a5a0a5a0 50a050a0 69286928 44aaaa44 66666600 "
            + "aa444444 54a854a8 95809580 96969600 a85454a8 80959580 aa141414 96960000 "
            + "aaaa1414 a05050a0 a0a5a5a0 96000000 40804080 a9a8a9a8 aaaaaa44 2a4a5254 ";
    /** For each partition, a digit: the anchor texel of its second subset. */
    private static final String SECOND_ANCHORS = "fffffffffffffffff282288f28228822ff6828ff28222ff66268ff22fffff22f"
            + "33ff83ff88666533338f336a588685ff8f356a8ff3f5ffff3f55585a5a8dfc33";

    private static final String THIRD_ANCHORS = "f883ff38fffffff8f8f3f8f83f6affa8f3faa89a6f8f3668f3ffffffffff3ff8";

    private static final int PATTERN = TABLES.add(128, 4, i -> Tables.digits(PATTERNS, 9 * i, 8));
    private static final int SECOND_ANCHOR = TABLES.add(128, 1, i -> Tables.digits(SECOND_ANCHORS, i, 1));
    private static final int THIRD_ANCHOR = TABLES.add(64, 1, i -> Tables.digits(THIRD_ANCHORS, i, 1));

    private final Block block;
    private final Ints pattern;
    /** The texels, beside the first, whose index lacks its top bit. */
    private final Ints[] anchors;

    BptcTexels(Block block, int subsets, Ints partition) {
        this.block = block;
        Ints entry = partition.plus(subsets == 3 ? 64 : 0);
        pattern = subsets == 1
                ? block.kernel.of(0)
                : block.tables.plus(entry.times(4)).load(PATTERN);
        anchors = new Ints[subsets - 1];
        for (int i = 0; i < anchors.length; i++) {
            anchors[i] = block.tables.plus(i == 0 ? entry : partition).loadByte(i == 0 ? SECOND_ANCHOR : THIRD_ANCHOR);
        }
    }

    /** The one of the subsets' values that belongs to each texel of a row. */
    Ints pick(Ints y, Ints... values) {
        Ints row = pattern.shiftRightUnsigned(y.times(8));
        Ints picked = values[0];
        for (int subset = 1; subset < values.length; subset++) {
            Ints bit = block.kernel.vector(1, 4, 16, 64).times(subset);
            picked = row.and(bit).equalTo(0).select(picked, values[subset]);
        }
        return picked;
    }

    /** From 0 to 64, for the texels of a row, whose indices of so many bits start at a position. */
    Ints weight(Ints y, int start, int bits) {
        Ints texel = y.times(4).plus(block.kernel.lane());
        Ints position = texel.times(bits).plus(start).plus(texel.greaterThan(0).mask());
        Ints shortened = texel.equalTo(0).mask();
        for (Ints anchor : anchors) {
            position = position.plus(texel.greaterThan(anchor).mask());
            shortened = shortened.or(texel.equalTo(anchor).mask());
        }
        Ints index = block.bits(position, bits).and(shortened.and(1 << bits - 1).not());
        // The specification's table is index * 64 / the greatest index, rounded.
        return index.times((64 << 8) / ((1 << bits) - 1)).plus(128).shiftRight(8);
    }
}
