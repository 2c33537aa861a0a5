package dev.softgl.pipeline.compression;

/**
 * The parts of ASTC that depend on few bits, worked out ahead. A <em>range</em> is one of the 21 sets of levels that an
 * integer can have, numbered from the smallest: 2, 3, 4, 5, 6, 8, 10, 12 and so on to 256.
 */
final class AstcTables {
    static final Tables TABLES = new Tables();

    private static final int RANGES = 21;
    /** For each range, its levels are this base times two to the power of those bits. */
    private static final String BASES = "131531531531531531531";

    private static final String BITS = "102013124235346457568";
    /** The least range of a colour, and the greatest of a weight. */
    private static final int SIX_LEVELS = 4;

    private static final int THIRTY_TWO_LEVELS = 11;
    /** The constant C of unquantising, as two hexadecimal digits for each range. */
    private static final String COLOR_STEPS = "00000000cc00715d00362c001a16000d0b00060500";

    private static final String WEIGHT_STEPS = "0000000032001c17000d0b00";
    /** Its constant B, for a trit and then a quint with two plain bits, three, and so on. Bit 0 is {@code a}. */
    private static final String COLOR_SPREADS =
            "b000b0bb0 b0000bb00 cb000cbcb cb0000cbc dcb000dcb dcb0000dc edcb000ed edcb0000e fedcb000f";

    private static final String WEIGHT_SPREADS = "b000b0b b0000b0 cb000cb";

    /** For each 8 bits, five trits; for each 7 bits, three quints. A digit has three bits. */
    static final int TRITS = TABLES.add(256, 2, AstcTables::trits);

    static final int QUINTS = TABLES.add(128, 2, AstcTables::quints);
    /** For each block mode, 0 if it is illegal. Its bytes are the grid's width and height, the range, and the bits of all weights, with 128 more for two planes. */
    static final int MODES = TABLES.add(2048, 4, AstcTables::mode);
    /** For each number of pairs of colour values and of bits left for them, 128 to a pair: their range, or 0. */
    static final int COLOR_RANGES = TABLES.add(10 * 128, 1, i -> colorRange(i / 128 * 2, i % 128));
    /** For each range: a byte of bits, a byte of base, and the offset of its levels' values from 0 to 255. */
    static final int COLOR_CODES = codes(RANGES, false);
    /** The same, with values from 0 to 64. */
    static final int WEIGHT_CODES = codes(THIRTY_TWO_LEVELS + 1, true);

    private AstcTables() {}

    private static int base(int range) {
        return Tables.digits(BASES, range, 1);
    }

    private static int bits(int range) {
        return Tables.digits(BITS, range, 1);
    }

    private static int length(int count, int range) {
        return count * bits(range)
                + (base(range) == 3 ? (8 * count + 4) / 5 : base(range) == 5 ? (7 * count + 2) / 3 : 0);
    }

    private static int colorRange(int count, int room) {
        int range = RANGES - 1;
        while (range >= SIX_LEVELS && length(count, range) > room) {
            range--;
        }
        return range < SIX_LEVELS ? 0 : range;
    }

    private static int mode(int mode) {
        int a = mode >> 5 & 3;
        int b = mode >> 7 & 3;
        boolean isShort = (mode & 3) != 0;
        int layout = isShort ? mode >> 2 & 3 : 4 + b;
        int size =
                switch (layout) {
                    case 0 -> grid(b + 4, a + 2);
                    case 1 -> grid(b + 8, a + 2);
                    case 2 -> grid(a + 2, b + 8);
                    case 3 -> b < 2 ? grid(a + 2, b + 6) : grid(b, a + 2);
                    case 4 -> grid(12, a + 2);
                    case 5 -> grid(a + 2, 12);
                    case 6 -> grid(a + 6, (mode >> 9) + 6);
                    default -> a == 0 ? grid(6, 10) : a == 1 ? grid(10, 6) : 0;
                };
        int flags = layout == 6 ? 0 : mode >> 9;
        int code = (isShort ? mode & 3 : mode >> 2 & 3) << 1 | mode >> 4 & 1;
        int range = Math.max(0, code - 2 + 6 * (flags & 1));
        int count = (size & 0xff) * (size >> 8) << (flags >> 1);
        int length = length(count, range);
        return code < 2 || count > 64 || length < 24 || length > 96
                ? 0
                : size | range << 16 | length << 24 | flags >> 1 << 31;
    }

    private static int grid(int width, int height) {
        return width | height << 8;
    }

    private static int trits(int packed) {
        boolean lastAreTwo = (packed >> 2 & 7) == 7;
        int rest = lastAreTwo ? packed >> 5 << 2 | packed & 3 : packed & 31;
        int middle = packed >> 5 & 3;
        int last = lastAreTwo ? 2 << 3 | 2 : middle == 3 ? 2 << 3 | packed >> 7 : packed >> 7 << 3 | middle;
        int first;
        if ((rest & 3) == 3) {
            first = 2 << 6 | rest >> 4 << 3 | Math.min(rest >> 2 & 3, 2);
        } else {
            first = ((rest >> 2 & 3) == 3 ? 2 << 6 | 2 << 3 : rest >> 4 << 6 | (rest >> 2 & 3) << 3) | rest & 3;
        }
        return last << 9 | first;
    }

    private static int quints(int packed) {
        boolean escapes = (packed & 6) == 6;
        if (escapes && packed >> 5 == 0) {
            return ((packed & 1) != 0 ? 4 : packed >> 3) << 6 | 4 << 3 | 4;
        }
        int rest = escapes ? packed & 0x19 | (~packed >> 5 & 3) << 1 : packed & 31;
        return (escapes ? 4 : packed >> 5) << 6 | ((rest & 7) == 5 ? 4 << 3 | rest >> 3 : rest);
    }

    private static int codes(int ranges, boolean weights) {
        int[] codes = new int[ranges];
        for (int i = 0; i < ranges; i++) {
            int range = i;
            int values =
                    TABLES.add(base(i) << bits(i), 1, level -> weights ? weight(range, level) : color(range, level));
            codes[i] = bits(i) | base(i) << 8 | values << 16;
        }
        return TABLES.add(ranges, 4, i -> codes[i]);
    }

    private static int color(int range, int level) {
        return unquantize(range, level, 8, COLOR_STEPS, COLOR_SPREADS);
    }

    private static int weight(int range, int level) {
        if (bits(range) == 0) {
            return level * 64 / (base(range) - 1);
        }
        int value = unquantize(range, level, 6, WEIGHT_STEPS, WEIGHT_SPREADS);
        return value > 32 ? value + 1 : value;
    }

    /** A level is its trit or quint above its plain bits. The result has {@code width} bits. */
    private static int unquantize(int range, int level, int width, String steps, String spreads) {
        int bits = bits(range);
        int value = 0;
        if (base(range) == 1) {
            for (int i = 0; i < width; i++) {
                value = value << 1 | level >> bits - 1 - i % bits & 1;
            }
            return value;
        }
        int spread = (2 * (bits - 2) + base(range) / 5) * (width + 2);
        for (int i = 0; bits > 1 && i <= width; i++) {
            char letter = spreads.charAt(spread + i);
            value = value << 1 | (letter == '0' ? 0 : level >> letter - 'a' & 1);
        }
        int mirror = -(level & 1) & (2 << width) - 1;
        return mirror & 1 << width - 1 | ((level >> bits) * Tables.digits(steps, 2 * range, 2) + value ^ mirror) >> 2;
    }
}
