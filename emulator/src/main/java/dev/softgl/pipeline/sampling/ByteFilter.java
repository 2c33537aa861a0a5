package dev.softgl.pipeline.sampling;

import dev.softgl.format.Layout;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Lanes;

/**
 * Bilinear filtering of four 8-bit channels in integers, with 8 bits of position between texels. Each texel is paired
 * with the one above it, so one dot product of 16-bit halves weighs both.
 */
final class ByteFilter {
    /** The four weights sum to 2^14, which keeps each below the sign bit of its half. */
    private static final int WEIGHT_BITS = 14;

    static final float SCALE = 1f / 255 / (1 << WEIGHT_BITS);

    private ByteFilter() {}

    /**
     * Returns the layout's channels, yet to be multiplied by {@link #SCALE}; null for those that it lacks.
     *
     * @param address of each lane's lower left texel
     * @param fineX with {@code fineY}, the position, of which the low byte counts
     */
    static Floats[] filter(Layout layout, Ints address, Ints rowBytes, Ints fineX, Ints fineY) {
        Ints[] pixels = new Ints[4];
        for (int lane = 0; lane < 4; lane++) {
            Ints lower = address.lane(lane);
            Ints upper = lower.plus(rowBytes.lane(lane));
            pixels[lane] =
                    lower.loadPair(0).shuffleBytes(upper.loadPair(0), 0x11100100, 0x13120302, 0x15140504, 0x17160706);
        }
        // The left column's bytes 0 and 1, its bytes 2 and 3, then the same of the right column.
        Ints[] columns = Lanes.transpose(pixels);

        Ints x = fineX.and(0xff);
        Ints y = fineY.and(0xff);
        Ints rows = y.shiftLeft(16).minus(y).plus(256);
        Ints right = rows.timesHalves(x.or(x.shiftLeft(16))).shiftHalvesRight(2);
        Ints left = rows.shiftLeft(6).minus(right);

        Floats[] channels = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                int index = layout.offset(channel) / 8;
                channels[channel] = pick(columns[index / 2], index)
                        .dotHalves(left)
                        .plus(pick(columns[2 + index / 2], index).dotHalves(right))
                        .toFloats();
            }
        }
        return channels;
    }

    /** What {@link #filter} gives at the centre of a texel. */
    static Floats[] single(Layout layout, Ints address) {
        Ints word = address.load(0);
        Floats[] channels = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                int shift = layout.offset(channel) - WEIGHT_BITS;
                channels[channel] = (shift < 0 ? word.shiftLeft(-shift) : word.shiftRightUnsigned(shift))
                        .and(0xff << WEIGHT_BITS)
                        .toFloats();
            }
        }
        return channels;
    }

    private static Ints pick(Ints column, int index) {
        return index % 2 == 0 ? column.and(0x00ff00ff) : column.shiftHalvesRight(8);
    }
}
