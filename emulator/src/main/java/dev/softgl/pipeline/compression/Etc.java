package dev.softgl.pipeline.compression;

import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;

/**
 * Decodes ETC2 and EAC (OpenGL ES 3.0, appendix C), and ETC1, whose blocks are those of ETC2's first two modes. Each half
 * of a block is a big-endian number of 64 bits, whose texels run down the columns.
 */
final class Etc {
    static final Tables TABLES = new Tables();

    /** For each table of colour modifiers, the small one and the large one. */
    private static final int MODIFIERS =
            TABLES.add(16, 1, i -> Tables.digits("02080511091d0d2a123c1850216a2fb7", 2 * i, 2));

    private static final int DISTANCES = TABLES.add(8, 1, i -> Tables.digits("03060b1017202940", 2 * i, 2));
    /** For each table of EAC, its four modifiers from 0 up. The first four of its eight are their complements. */
    private static final String EAC_DIGITS =
            "258e 269c 147c 135c 257b 268a 367a 247a 1579 1479 1379 1469 2369 0129 3578 2468";

    private static final int EAC_MODIFIERS =
            TABLES.add(128, 4, i -> Tables.digits(EAC_DIGITS, i / 8 * 5 + i % 4, 1) ^ (i % 8 < 4 ? -1 : 0));

    /** Four colours for each of the two sub-blocks. */
    private static final int PALETTE = Block.FREE;

    private final Block block;
    private final KernelBuilder kernel;
    private final boolean punchThrough;
    private final boolean hasAlphaHalf;
    /** The block's four words, as numbers. */
    private final Ints words;
    /** Bits 63 to 32 of the colour's half, and bits 31 to 0. */
    private final Ints high;

    private final Ints low;

    Etc(Block block) {
        this.block = block;
        kernel = block.kernel;
        punchThrough = block.format == PixelFormat.ETC2_RGB_A1;
        hasAlphaHalf = block.format == PixelFormat.ETC2_RGBA;
        Ints bytes = block.workspace.loadVector(0);
        words = bytes.shuffleBytes(bytes, 0x00010203, 0x04050607, 0x08090a0b, 0x0c0d0e0f);
        high = words.lane(hasAlphaHalf ? 2 : 0);
        low = words.lane(hasAlphaHalf ? 3 : 1);
    }

    void decode() {
        if (!block.format.stored().has(2)) {
            block.write((columns, y) -> new Ints[] {
                block.format.stored().has(1)
                        ? elevenBits(0, y).or(elevenBits(1, y).shiftLeft(16))
                        : elevenBits(0, y)
            });
            return;
        }
        // The other modes are told by the first channel whose difference overflows.
        Bools differential = flag().or(kernel.of(punchThrough));
        kernel.when(
                differential.and(overflows(2)).and(overflows(0).or(overflows(1)).not()), this::planar, () -> {
                    kernel.when(
                            differential.and(overflows(0).or(overflows(1))),
                            () -> kernel.when(overflows(0), this::tMode, this::hMode),
                            () -> subBlocks(differential));
                    paint();
                });
    }

    /** The differential bit; with punch-through alpha, the opaque bit. */
    private Bools flag() {
        return high.and(2).notEqualTo(0);
    }

    private Bools overflows(int channel) {
        return secondBase(channel).and(~31).notEqualTo(0);
    }

    private Ints secondBase(int channel) {
        return high.field(27 - 8 * channel, 5).plus(high.signedField(24 - 8 * channel, 3));
    }

    private void subBlocks(Bools differential) {
        for (int part = 0; part < 2; part++) {
            Ints entry = block.tables.plus(high.field(5 - 3 * part, 3).times(2));
            Ints small = flag().or(kernel.of(!punchThrough)).select(entry.loadByte(MODIFIERS), kernel.of(0));
            Ints large = entry.loadByte(MODIFIERS + 1);
            Ints modifiers = kernel.vector(small, large, small.negate(), large.negate());
            Ints[] channels = new Ints[3];
            for (int channel = 0; channel < 3; channel++) {
                Ints five = part == 0 ? high.field(27 - 8 * channel, 5) : secondBase(channel);
                Ints four = high.field(28 - 4 * part - 8 * channel, 4);
                channels[channel] =
                        differential.select(widen(five, 5), four.times(17)).plus(modifiers);
            }
            setPalette(part, channels);
        }
    }

    private void tMode() {
        Ints[] first = {high.field(27, 2).shiftLeft(2).or(high.field(24, 2)), high.field(20, 4), high.field(16, 4)};
        Ints[] second = {high.field(12, 4), high.field(8, 4), high.field(4, 4)};
        paintColors(first, second, 1, high.field(2, 2).shiftLeft(1).or(high.and(1)), kernel.vector(0, 1, 0, -1));
    }

    private void hMode() {
        Ints[] first = {
            high.field(27, 4),
            high.field(24, 3).shiftLeft(1).or(high.field(20, 1)),
            high.field(19, 1).shiftLeft(3).or(high.field(15, 3))
        };
        Ints[] second = {high.field(11, 4), high.field(7, 4), high.field(3, 4)};
        // The order of the two colours is the lowest bit of the distance's index.
        Bools descending =
                first[0].shiftLeft(8).or(first[1].shiftLeft(4)).or(first[2]).atLeast(high.field(3, 12));
        Ints index = high.and(4).or(high.and(1).shiftLeft(1)).or(descending.select(1, 0));
        paintColors(first, second, 2, index, kernel.vector(1, -1, 1, -1));
    }

    /** So many of the four colours come from the first base and the rest from the second, each moved by the distance. */
    private void paintColors(Ints[] first, Ints[] second, int ofFirst, Ints distanceIndex, Ints signs) {
        Ints offsets = block.tables.plus(distanceIndex).loadByte(DISTANCES).times(signs);
        Ints[] channels = new Ints[3];
        for (int channel = 0; channel < 3; channel++) {
            Ints base = kernel.lane().lessThan(ofFirst).select(first[channel], second[channel]);
            channels[channel] = base.times(17).plus(offsets);
        }
        setPalette(0, channels);
        setPalette(1, channels);
    }

    private void setPalette(int part, Ints[] channels) {
        Bools transparent =
                kernel.of(punchThrough).and(flag().not()).and(kernel.lane().equalTo(2));
        block.workspace.storeVector(PALETTE + 16 * part, transparent.select(kernel.of(0), Block.pack(channels)));
    }

    private void paint() {
        Ints columnBits = kernel.vector(1, 1 << 4, 1 << 8, 1 << 12);
        block.write((columns, y) -> {
            Bools inSecond = high.and(1).equalTo(0).select(columns, y).atLeast(2);
            Ints row = low.shiftRightUnsigned(y);
            Ints offset = row.and(columnBits)
                    .notEqualTo(0)
                    .mask()
                    .and(4)
                    .or(row.shiftRightUnsigned(16)
                            .and(columnBits)
                            .notEqualTo(0)
                            .mask()
                            .and(8))
                    .or(inSecond.mask().and(16));
            return withAlpha(block.workspace.plus(offset).load(PALETTE), y);
        });
    }

    private void planar() {
        Ints[] origin = {
            high.field(25, 6),
            high.field(24, 1).shiftLeft(6).or(high.field(17, 6)),
            high.field(16, 1).shiftLeft(5).or(high.field(11, 2).shiftLeft(3)).or(high.field(7, 3))
        };
        Ints[] right = {high.field(2, 5).shiftLeft(1).or(high.and(1)), low.field(25, 7), low.field(19, 6)};
        Ints[] below = {low.field(13, 6), low.field(6, 7), low.field(0, 6)};
        block.write((columns, y) -> {
            Ints[] channels = new Ints[3];
            for (int channel = 0; channel < 3; channel++) {
                int bits = channel == 1 ? 7 : 6;
                Ints start = widen(origin[channel], bits);
                channels[channel] = columns.times(widen(right[channel], bits).minus(start))
                        .plus(y.times(widen(below[channel], bits).minus(start)))
                        .plus(start.times(4).plus(2))
                        .shiftRight(2);
            }
            return withAlpha(Block.pack(channels), y);
        });
    }

    private Ints[] withAlpha(Ints colors, Ints y) {
        if (!hasAlphaHalf) {
            return new Ints[] {colors};
        }
        Ints alpha = words.lane(0)
                .field(24, 8)
                .plus(modifiers(0, y).times(words.lane(0).field(20, 4)));
        return new Ints[] {colors.and(0xffffff).or(alpha.clamp(0, 255).shiftLeft(24))};
    }

    /** A row of a half of R11 or RG11, extended to 16 bits. */
    private Ints elevenBits(int half, Ints y) {
        Ints head = words.lane(2 * half);
        Ints change = modifiers(half, y).times(head.field(20, 4).times(8).max(1));
        if (block.format.stored().encoding() != Encoding.SNORM) {
            Ints value = head.field(24, 8).times(8).plus(4).plus(change).clamp(0, 2047);
            return value.shiftLeft(5).or(value.shiftRight(6));
        }
        Ints value = head.shiftRight(24).max(-127).times(8).plus(change).clamp(-1023, 1023);
        Ints size = value.abs().shiftLeft(5).or(value.abs().shiftRight(5));
        return value.lessThan(0).select(size.negate(), size).and(0xffff);
    }

    /** The EAC modifiers of a row. A column has twelve bits of indices. */
    private Ints modifiers(int half, Ints y) {
        Ints head = words.lane(2 * half);
        Ints tail = words.lane(2 * half + 1);
        Ints columns = kernel.vector(
                head.shiftRight(4), head.shiftLeft(8).or(tail.shiftRightUnsigned(24)), tail.shiftRight(12), tail);
        Ints indices = columns.shiftRight(kernel.of(9).minus(y.times(3))).and(7);
        return block.tables
                .plus(head.field(16, 4).times(32))
                .plus(indices.times(4))
                .load(EAC_MODIFIERS);
    }

    private static Ints widen(Ints value, int bits) {
        return value.shiftLeft(8 - bits).or(value.shiftRight(2 * bits - 8));
    }
}
