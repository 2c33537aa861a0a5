package dev.softgl.pipeline.pixel;

import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.pipeline.Lanes;
import java.util.Arrays;

/** Converts between the words of a pixel and its four channels: integers for an integer format, else floats. */
public final class PixelCodec {
    private static final float TWO_TO_23 = 0x1p23f;

    private PixelCodec() {}

    public static int words(Layout layout) {
        return (layout.bytes() + 3) / 4;
    }

    /** Whether it is 1, 2 or 4 bytes, with a normalised byte for each channel that it has, in the order of the channels. */
    public static boolean isBytes(Layout layout) {
        boolean inPlace = layout.encoding() == Encoding.UNORM && 4 % layout.bytes() == 0 && !layout.luminance();
        for (int channel = 0; channel < 4; channel++) {
            inPlace &= !layout.has(channel) || layout.width(channel) == 8 && layout.offset(channel) == 8 * channel;
        }
        return inPlace;
    }

    /** The words of the pixel at each lane's address plus an offset. */
    public static Ints[] gather(Layout layout, Ints addresses, int offset) {
        return switch (layout.bytes()) {
            case 1 -> new Ints[] {addresses.loadByte(offset)};
            case 2 -> new Ints[] {addresses.loadShort(offset)};
            default -> Lanes.gather(addresses, offset, words(layout));
        };
    }

    /** Whether each sample of a pixel has the same words, as it has away from edges. */
    public static Bools areAlike(Ints[][] samples) {
        Bools alike = samples[0][0].builder().of(true);
        for (int sample = 1; sample < samples.length; sample++) {
            for (int word = 0; word < samples[0].length; word++) {
                alike = alike.and(samples[sample][word].equalTo(samples[0][word]));
            }
        }
        return alike;
    }

    /** What a pixel's word is multiplied by to fill a whole word with copies of the pixel. */
    public static int repeater(Layout layout) {
        return layout.bytes() == 1 ? 0x01010101 : layout.bytes() == 2 ? 0x00010001 : 1;
    }

    /** The layout without the sRGB curve. */
    public static Layout raw(Layout layout) {
        return layout.encoding() == Encoding.SRGB
                ? new Layout(Encoding.UNORM, layout.bytes(), layout.offsets(), layout.widths(), layout.luminance())
                : layout;
    }

    /** The bits of a word that hold the channels of a mask. */
    public static int bitsOf(Layout layout, int channels, int word) {
        int bits = 0;
        for (int channel = 0; channel < 4; channel++) {
            if ((channels >> channel & 1) != 0 && layout.has(channel) && layout.offset(channel) / 32 == word) {
                bits |= -1 >>> 32 - layout.width(channel) << layout.offset(channel);
            }
        }
        return bits;
    }

    /** Missing channels are 0, 0, 0, 1. */
    public static Node[] decode(Layout layout, Ints[] words) {
        Node[] channels = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] = decode(layout, words, channel);
        }
        return channels;
    }

    public static Node decode(Layout layout, Ints[] words, int channel) {
        int source = layout.source(channel);
        return layout.has(source)
                ? decodeField(layout, source, words[layout.offset(source) / 32])
                : missing(words[0].builder(), layout.encoding().isInteger(), channel);
    }

    public static Node missing(Builder builder, boolean integer, int channel) {
        return integer ? builder.of(channel / 3) : builder.of((float) (channel / 3));
    }

    /** Values are clamped to the format's range. */
    public static Ints[] encode(Layout layout, Node[] channels) {
        Builder builder = channels[0].builder();
        Ints[] words = new Ints[words(layout)];
        Arrays.fill(words, builder.of(0));
        if (layout.encoding() == Encoding.SHARED_EXPONENT) {
            words[0] = encodeSharedExponent(channels);
            return words;
        }
        for (int channel = 0; channel < 4; channel++) {
            if (layout.has(channel)) {
                int word = layout.offset(channel) / 32;
                words[word] = words[word].or(encode(layout, channel, channels[channel]));
            }
        }
        return words;
    }

    /** Rounds a number from 0 to 2^22, and shifts it to a position. */
    public static Ints roundInto(Floats value, int position) {
        Ints biased = value.plus(TWO_TO_23).bits();
        // From 8 on, the shift drops the exponent.
        return (position < 8 ? biased.and(0x7fffff) : biased).shiftLeft(position);
    }

    private static Node decodeField(Layout layout, int channel, Ints word) {
        int width = layout.width(channel);
        int position = layout.offset(channel) % 32;
        Ints field = word.field(position, width);
        return switch (layout.encoding()) {
            case UINT -> field;
            case INT -> word.signedField(position, width);
            case UNORM -> normalize(field, width);
            case SRGB -> channel < 3 ? Srgb.decode(word, position) : normalize(field, width);
            case SNORM -> normalizeSigned(word.signedField(position, width), width);
            case FLOAT ->
                width == 32
                        ? word.asFloats()
                        : width == 16
                                ? KernelMath.fromHalf(word, position)
                                : KernelMath.fromSmallFloat(field, width - 5);
            case SHARED_EXPONENT ->
                field.toFloats()
                        .times(word.field(27, 5).plus(127 - 24).shiftLeft(23).asFloats());
        };
    }

    /** The reciprocal of 255 gives exactly 1 for 255; that does not hold for every width. */
    public static Floats normalize(Ints field, int width) {
        Floats value = width == 32 ? field.unsignedToFloats() : field.toFloats();
        return width == 8 ? value.times(1f / 255) : value.dividedBy((float) ((1L << width) - 1));
    }

    public static Floats normalizeSigned(Ints field, int width) {
        return field.toFloats().dividedBy((float) ((1L << width - 1) - 1)).max(-1);
    }

    private static Ints encode(Layout layout, int channel, Node value) {
        int width = layout.width(channel);
        int position = layout.offset(channel) % 32;
        int all = -1 >>> 32 - width;
        Floats number = Lanes.floatsOf(value);
        Ints integer = Lanes.bitsOf(value);
        return switch (layout.encoding()) {
            case UINT -> (width == 32 ? integer : integer.minUnsigned(all)).shiftLeft(position);
            case INT ->
                (width == 32 ? integer : integer.clamp(~(all >>> 1), all >>> 1).and(all)).shiftLeft(position);
            case UNORM, SRGB -> {
                Floats unit = number.clamp(0, 1);
                if (layout.encoding() == Encoding.SRGB && channel < 3) {
                    yield Srgb.encode(unit).shiftLeft(position);
                }
                Floats scaled = unit.times((float) (all & 0xffffffffL));
                yield width > 22 ? scaled.nearest().toUnsigned().shiftLeft(position) : roundInto(scaled, position);
            }
            case SNORM ->
                number.clamp(-1, 1).times(all >>> 1).roundSmall().and(all).shiftLeft(position);
            case FLOAT -> encodeFloat(number, width).shiftLeft(position);
            case SHARED_EXPONENT -> throw new IllegalArgumentException("the channels are encoded together");
        };
    }

    private static Ints encodeFloat(Floats number, int width) {
        if (width >= 16) {
            return width == 32 ? number.canonicalBits() : KernelMath.toHalf(number);
        }
        // Finite values saturate, by section 2.1.3 of OpenGL ES 3.0.
        float largest = 65536 - (1 << 20 - width);
        Floats size = number.max(0).abs();
        return KernelMath.toSmallFloat(
                size.lessThan(Float.POSITIVE_INFINITY).select(size.min(largest), size), width - 5);
    }

    /** Section 3.8.3.2 of OpenGL ES 3.0. */
    private static Ints encodeSharedExponent(Node[] channels) {
        Floats[] clamped = new Floats[3];
        for (int channel = 0; channel < 3; channel++) {
            clamped[channel] = Lanes.floatsOf(channels[channel]).clamp(0, 65408);
        }
        // Adding half of the ninth bit carries into the exponent exactly when the mantissa rounds to 512.
        Ints exponent = clamped[0]
                .max(clamped[1])
                .max(clamped[2])
                .bits()
                .plus(1 << 14)
                .shiftRight(23)
                .minus(111)
                .max(0);
        Floats scale = exponent.negate().plus(127 + 24).shiftLeft(23).asFloats();
        Ints word = exponent.shiftLeft(27);
        for (int channel = 0; channel < 3; channel++) {
            word = word.or(roundInto(clamped[channel].times(scale), 9 * channel));
        }
        return word;
    }
}
