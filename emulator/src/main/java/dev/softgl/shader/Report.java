package dev.softgl.shader;

import dev.softgl.kernel.Ints;

/**
 * How a routine that checks a shader says what is wrong with a value that is used. It reports a word for each channel:
 * the first two hold the number of one site plus 1, and each later one has a bit for each of 32 sites.
 */
public final class Report {
    /** Where a NaN or an infinity was made. A routine that does not trace them reports 1. */
    public static final int ORIGIN = 0;
    /** The declaration of a variable that was never set. */
    public static final int UNSET = 1;

    public static final int FIRST_BITS = 2;
    public static final int MOST_CHANNELS = 64;

    // What the value is used for.
    /** A branch, or an output that always counts. */
    public static final int ALWAYS = 0;
    /** A branch around a discard. This counts although the fragment is dropped. */
    public static final int DISCARDING = 1;

    public static final int POINT_SIZE = 2;
    public static final int CAPTURE = 3;
    /** Plus 4 * target + channel. */
    public static final int COLOR = 4;

    private Report() {}

    /** The index of a {@link Intrinsic#REPORT}. */
    public static int index(int use, int channel) {
        return use * MOST_CHANNELS + channel;
    }

    public static Ints join(int channel, Ints a, Ints b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        return channel < FIRST_BITS ? a.max(b) : a.or(b);
    }
}
