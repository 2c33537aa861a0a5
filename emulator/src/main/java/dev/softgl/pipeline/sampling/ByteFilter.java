package dev.softgl.pipeline.sampling;

import dev.softgl.format.Layout;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.pixel.PixelCodec;
import java.util.function.IntFunction;

/**
 * Bilinear filtering of up to four 8-bit channels in integers, with 8 bits of position between texels. Each texel is paired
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
     * @param addressOfLane the same, as a scalar
     * @param fineX with {@code fineY}, the position, of which the low byte counts
     */
    static Floats[] filter(
            Layout layout, Ints address, IntFunction<Ints> addressOfLane, Ints rowBytes, Ints fineX, Ints fineY) {
        Ints[] columns = columns(layout, address, addressOfLane, rowBytes);

        Ints x = fineX.and(0xff);
        Ints y = fineY.and(0xff);
        Ints rows = y.shiftLeft(16).minus(y).plus(256);
        Ints right = rows.timesHalves(x.or(x.shiftLeft(16))).shiftHalvesRight(2);
        Ints left = rows.shiftLeft(6).minus(right);

        Floats[] channels = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                int index = layout.offset(channel) / 8;
                channels[channel] = columns[index]
                        .dotHalves(left)
                        .plus(columns[4 + index].dotHalves(right))
                        .toFloats();
            }
        }
        return channels;
    }

    /** What {@link #filter} gives at the centre of a texel, once it is scaled. */
    static Floats[] single(Layout layout, Ints word) {
        Floats[] channels = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                channels[channel] = PixelCodec.normalize(word.field(layout.offset(channel), 8), 8);
            }
        }
        return channels;
    }

    /** What {@link #filter} gives between two texels, where one of the positions is at a centre in every lane. */
    static Floats[] pair(Layout layout, Ints first, Ints second, Ints fineX, Ints fineY) {
        Ints weights = weightOfSecond(fineX).plus(weightOfSecond(fineY).plus(1 << WEIGHT_BITS));
        Ints[] bytes = new Ints[4];
        split(Lanes.joinHalves(first, second.shiftLeft(16)), bytes, 0, 1);
        split(Lanes.joinHalves(first.shiftRightUnsigned(16), second), bytes, 2, 3);
        Floats[] channels = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                channels[channel] =
                        bytes[layout.offset(channel) / 8].dotHalves(weights).toFloats();
            }
        }
        return channels;
    }

    /** In the high half, and taken from the low one. */
    private static Ints weightOfSecond(Ints position) {
        Ints weight = position.and(0xff).shiftLeft(WEIGHT_BITS - 8);
        return weight.shiftLeft(16).minus(weight);
    }

    /** For each byte of the left column, then from 4 on of the right one: the lower texel's, under the upper one's. */
    private static Ints[] columns(Layout layout, Ints address, IntFunction<Ints> addressOfLane, Ints rowBytes) {
        Ints[] columns = new Ints[8];
        if (layout.bytes() == 1) {
            Ints texels =
                    address.loadShort(0).or(address.plus(rowBytes).loadShort(0).shiftLeft(16));
            split(texels, columns, 0, 4);
        } else if (layout.bytes() == 2) {
            Ints lower = address.load(0);
            Ints upper = address.plus(rowBytes).load(0);
            split(Lanes.joinHalves(lower, upper.shiftLeft(16)), columns, 0, 1);
            split(Lanes.joinHalves(lower.shiftRightUnsigned(16), upper), columns, 4, 5);
        } else {
            Ints[] pixels = new Ints[4];
            for (int lane = 0; lane < 4; lane++) {
                Ints lower = addressOfLane.apply(lane);
                Ints upper = lower.plus(rowBytes.lane(lane));
                pixels[lane] = lower.loadPair(0)
                        .shuffleBytes(upper.loadPair(0), 0x11100100, 0x13120302, 0x15140504, 0x17160706);
            }
            Ints[] pairs = Lanes.transpose(pixels);
            for (int pair = 0; pair < 4; pair++) {
                split(pairs[pair], columns, 2 * pair, 2 * pair + 1);
            }
        }
        return columns;
    }

    private static void split(Ints bytes, Ints[] columns, int even, int odd) {
        columns[even] = bytes.and(0x00ff00ff);
        columns[odd] = bytes.shiftHalvesRight(8);
    }
}
