package dev.softgl.pipeline.pixel;

import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Lanes;

/**
 * Reads and writes two by two pixels of a surface, as a vector for each word of a pixel.
 *
 * @param lower the address of the first two pixels
 * @param upper that of the two in the next row
 */
public record QuadAccess(Ints lower, Ints upper, int bytes) {
    public Ints[] load() {
        if (bytes == 1) {
            Ints rows = lower.loadShort(0).or(upper.loadShort(0).shiftLeft(16));
            return new Ints[] {rows.shuffleBytes(rows.builder().of(0), 0x10101000, 0x10101001, 0x10101002, 0x10101003)};
        } else if (bytes == 2) {
            Ints rows = lower.load(0).shuffle(upper.load(0), 0, 4, 0, 4);
            return new Ints[] {rows.shuffleBytes(rows.builder().of(0), 0x10100100, 0x10100302, 0x10100504, 0x10100706)};
        } else if (bytes == 4) {
            return new Ints[] {lower.loadPairs(upper, 0)};
        }
        Ints first = lower.loadVector(0);
        Ints second = upper.loadVector(0);
        return bytes == 8
                ? new Ints[] {first.shuffle(second, 0, 2, 4, 6), first.shuffle(second, 1, 3, 5, 7)}
                : Lanes.transpose(first, lower.loadVector(16), second, upper.loadVector(16));
    }

    public void store(Ints... words) {
        if (bytes == 1) {
            Ints rows = words[0].shuffleBytes(words[0], 0x0c080400, 0, 0, 0).lane(0);
            lower.storeShort(0, rows);
            upper.storeShort(0, rows.shiftRightUnsigned(16));
        } else if (bytes == 2) {
            Ints rows = words[0].shuffleBytes(words[0], 0x05040100, 0x0d0c0908, 0, 0);
            lower.store(0, rows.lane(0));
            upper.store(0, rows.lane(1));
        } else if (bytes == 4) {
            lower.storePairs(upper, 0, words[0]);
        } else if (bytes == 8) {
            lower.storeVector(0, words[0].shuffle(words[1], 0, 4, 1, 5));
            upper.storeVector(0, words[0].shuffle(words[1], 2, 6, 3, 7));
        } else {
            Ints[] pixels = Lanes.transpose(words);
            for (int lane = 0; lane < 4; lane++) {
                (lane < 2 ? lower : upper).storeVector(16 * (lane & 1), pixels[lane]);
            }
        }
    }
}
