package dev.softgl.browser.image;

/** Converts pixels of one word from a profile to sRGB or Display P3, which share their curve. */
public final class ColorTransform {
    /** Steps of linear light. One is a fifth of a level where the curve is steepest. */
    private static final int STEPS = 1 << 14;

    /** Red, green and blue each have 21 bits of a long, so that one addition sums all three. */
    private static final int LANE_BITS = 21;

    private static final int LANE = (1 << LANE_BITS) - 1;
    /** Keeps a lane's sum positive. A contribution is at most a quarter of this in size. */
    private static final int BIAS = 1 << LANE_BITS - 1;

    private static final byte[] ENCODED = encoded();

    /** At 256 channel + value: the linear light that this adds to each channel of the target. */
    private final long[] contributions = new long[3 * 256];

    public ColorTransform(ColorProfile from, ColorProfile to) {
        double[] matrix = from.matrixTo(to);
        for (int i = 0; i < contributions.length; i++) {
            double light = STEPS * from.curves()[i / 256].applyAsDouble(i % 256 / 255.0);
            for (int lane = 0; lane < 3; lane++) {
                long part = Math.max(-BIAS / 4, Math.min(BIAS / 4, Math.round(light * matrix[3 * lane + i / 256])));
                contributions[i] += (i < 256 ? part + BIAS : part) << LANE_BITS * lane;
            }
        }
    }

    private static byte[] encoded() {
        byte[] levels = new byte[STEPS + 1];
        for (int level = 0, step = 0; level < 256; level++) {
            double end = STEPS * ColorProfile.srgbCurve((level + .5) / 255);
            for (; step <= STEPS && step < end; step++) {
                levels[step] = (byte) level;
            }
        }
        return levels;
    }

    public int apply(int pixel) {
        long[] table = contributions;
        long sum = table[pixel & 0xff] + table[256 + (pixel >> 8 & 0xff)] + table[512 + (pixel >> 16 & 0xff)];
        return encode(sum) | encode(sum >> LANE_BITS) << 8 | encode(sum >> 2 * LANE_BITS) << 16 | pixel & Bitmap.OPAQUE;
    }

    private static int encode(long lanes) {
        return ENCODED[Pixels.clamp(((int) lanes & LANE) - BIAS, STEPS)] & 0xff;
    }

    /** Whether it changes no colour by more than rounding, as with the many profiles that spell out sRGB. */
    boolean isNeutral() {
        for (int level = 0; level < 256; level++) {
            if (Pixels.distance(apply(0x010101 * level), 0x010101 * level) > 1) {
                return false;
            }
        }
        // Near black the curve would magnify the rounding of the profile's matrix, so these stay clear of it.
        for (int color : new int[] {0x4040ff, 0x40ff40, 0xff4040}) {
            if (Pixels.distance(apply(color), color) > 1) {
                return false;
            }
        }
        return true;
    }
}
