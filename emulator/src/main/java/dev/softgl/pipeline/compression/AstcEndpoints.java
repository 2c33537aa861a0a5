package dev.softgl.pipeline.compression;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;

/** A partition's two colours in ASTC. The lanes of each are red, green, blue and alpha. */
record AstcEndpoints(Ints first, Ints second) {
    // A bit for each endpoint mode.
    private static final int HDR_MODES = 0xc88c;
    private static final int MODES_WITH_ALPHA = 0x3430;

    /** Two words of 8-bit channels, from the mode and the address of its values. */
    static Ints decode(KernelBuilder kernel, Ints mode, Ints values) {
        Ints bytes = values.loadPair(0);
        Ints even = bytes.shuffleBytes(bytes, 0x08080800, 0x08080802, 0x08080804, 0x08080806);
        Ints odd = bytes.shuffleBytes(bytes, 0x08080801, 0x08080803, 0x08080805, 0x08080807);
        Ints base = even.shiftRight(1).or(odd.and(0x80));
        AstcEndpoints pairs = new AstcEndpoints(even, odd)
                .unless(mode.and(1).equalTo(1), new AstcEndpoints(base, base.plus(odd.signedField(1, 6))));
        Ints grey = even.shiftRight(2).or(odd.and(0xc0));
        pairs = pairs.unless(mode.equalTo(1), new AstcEndpoints(grey, grey.plus(odd.and(0x3f))));

        Ints bright = even.shuffle(odd, 0, 4, 1, 6);
        Ints dark = bright.times(odd.lane(1)).shiftRight(8).shuffle(even, 0, 1, 2, 6);
        AstcEndpoints ends = pairs.unless(
                        sum(pairs.second).lessThan(sum(pairs.first)),
                        new AstcEndpoints(contractBlue(pairs.second), contractBlue(pairs.first)))
                .unless(
                        mode.lessThan(6),
                        new AstcEndpoints(pairs.first.swizzle(0, 0, 0, 1), pairs.second.swizzle(0, 0, 0, 1)))
                .unless(mode.and(3).equalTo(2), new AstcEndpoints(dark, bright));
        Ints words = ends.first
                .clamp(0, 255)
                .shuffleBytes(ends.second.clamp(0, 255), 0x0c080400, 0x1c181410, 0, 0)
                .or(isAmong(mode, MODES_WITH_ALPHA).select(0, 0xff000000));
        return isAmong(mode, HDR_MODES).select(kernel.of(Astc.ERROR_COLOR), words);
    }

    private AstcEndpoints unless(Bools condition, AstcEndpoints instead) {
        return new AstcEndpoints(condition.select(instead.first, first), condition.select(instead.second, second));
    }

    private static Ints sum(Ints color) {
        return color.lane(0).plus(color.lane(1)).plus(color.lane(2));
    }

    private static Ints contractBlue(Ints color) {
        return color.plus(color.swizzle(2, 2, 2, 3)).shiftRight(1);
    }

    private static Bools isAmong(Ints mode, int modes) {
        return mode.builder().of(modes).shiftRight(mode).and(1).equalTo(1);
    }
}
