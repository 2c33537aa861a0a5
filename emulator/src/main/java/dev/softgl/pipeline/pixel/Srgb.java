package dev.softgl.pipeline.pixel;

import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Variable;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Converts between sRGB bytes and linear values. Formulas define both ways, and tables give the same bits sooner. */
public final class Srgb {
    /**
     * Encoding looks a value up by the high half of its bits, counted from those of this one, which gives 0. At most one
     * byte begins in each such span. The odd low half keeps round numbers away from the spans' ends.
     */
    private static final int LEAST = 0x39005555;

    private static final int SPANS = (0x3f800000 - LEAST >> 16) + 1;
    /** Within so many floats of where a byte begins, the formula's rounding decides. */
    private static final int DOUBT = 64;

    private static final Supplier<int[]> DECODING = Srgb::linearValues;
    private static final Supplier<int[]> ENCODING = Srgb::spans;

    private Srgb() {}

    /** Of the byte at a position in a word. */
    static Floats decode(Ints word, int position) {
        KernelBuilder kernel = (KernelBuilder) word.builder();
        if (!kernel.isOptimizing()) {
            return linearize(word.field(position, 8));
        }
        Ints offset = (position == 0 ? word.shiftLeft(2) : word.shiftRightUnsigned(position - 2)).and(0xff << 2);
        return kernel.lookUp(DECODING, offset).asFloats();
    }

    /** Of the byte after each lane's address. Bytes that are read one by one need not be taken out of a vector again. */
    public static Floats load(IntFunction<Ints> addressOfLane, int offset) {
        KernelBuilder kernel = (KernelBuilder) addressOfLane.apply(0).builder();
        Ints[] places = new Ints[4];
        for (int lane = 0; lane < 4; lane++) {
            places[lane] = addressOfLane.apply(lane).loadByte(offset).times(4);
        }
        return kernel.lookUp(DECODING, kernel.vector(places[0], places[1], places[2], places[3]))
                .asFloats();
    }

    /** Of a value from 0 to 1. It branches on a group's own lanes. */
    static Ints encode(Floats linear) {
        KernelBuilder kernel = (KernelBuilder) linear.builder();
        if (!kernel.isOptimizing()) {
            return curve(linear);
        }
        Ints place = linear.bits().max(LEAST + DOUBT).minus(LEAST);
        Ints sum = kernel.lookUp(ENCODING, place.shiftRightUnsigned(14).and(-4)).plus(place);
        Variable<Ints> result = kernel.variable(sum.shiftRightUnsigned(16));
        Ints doubtful = sum.plus(DOUBT).and(0x10000 - 2 * DOUBT).minus(1).signBits();
        kernel.seldom(doubtful.notEqualTo(0), () -> result.set(curve(linear)));
        return result.get();
    }

    /** A fit to the sRGB curve that is within a twentieth of an 8-bit step of it, and 1 at 1. */
    private static Floats linearize(Ints field) {
        Floats encoded = PixelCodec.normalize(field, 8);
        Floats curved = KernelMath.polynomial(
                encoded, 0.0009221627f, 0.032589484f, 0.5208463f, 0.6617667f, -0.29929504f, 0.0831706f);
        return encoded.atMost(0.04045f).select(encoded.times(1 / 12.92f), curved.min(1));
    }

    private static Ints curve(Floats linear) {
        Floats curved = KernelMath.pow(linear, linear.builder().of(1 / 2.4f))
                .times(1.055f)
                .minus(0.055f);
        return PixelCodec.roundInto(
                linear.atMost(0.0031308f).select(linear.times(12.92f), curved).times(255), 0);
    }

    private static int[] linearValues() {
        Builder constants = new Builder();
        int[] values = new int[256];
        for (int value = 0; value < values.length; value++) {
            values[value] = linearize(constants.of(value)).immediate();
        }
        return values;
    }

    /** For each span, what a place in it must be added to for a sum whose high half is the byte. */
    private static int[] spans() {
        int[] spans = new int[SPANS];
        int value = 0;
        int next = startOf(1);
        for (int span = 0; span < SPANS; span++) {
            boolean begins = next <= span + 1 << 16;
            spans[span] = begins ? (value + 1 << 16) - next : value - span << 16;
            if (begins) {
                next = ++value < 255 ? startOf(value + 1) : Integer.MAX_VALUE;
            }
        }
        return spans;
    }

    /** The place at which a byte begins on the true curve. */
    private static int startOf(int value) {
        double encoded = (value - 0.5) / 255;
        double base = (encoded + 0.055) / 1.055;
        // Newton's method, for the fifth root of the square.
        double root = 1;
        for (int step = 0; step < 12; step++) {
            root = (4 * root + base * base / (root * root * root * root)) / 5;
        }
        return Float.floatToIntBits((float) (encoded <= 0.04045 ? encoded / 12.92 : base * base * root)) - LEAST;
    }
}
