package dev.softgl.pipeline.sampling;

import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.pipeline.Comparisons;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.pixel.Srgb;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Decodes texels, compares them if the sampler is a shadow sampler, and filters those that {@link ByteFilter} cannot. */
final class FloatFilter {
    private final TextureKey key;
    private final Layout layout;
    /** Null unless it compares. */
    private final Floats reference;
    /** Whether half floats are filtered, for which an infinite one counts as 65536, and -0 as 0. */
    final boolean finiteHalves;

    FloatFilter(TextureKey key, Floats reference) {
        this.key = key;
        this.layout = key.layout();
        this.reference = reference;
        finiteHalves = layout.encoding() == Encoding.FLOAT && (layout.widths() & ~0x10101010) == 0 && key.isLinear();
    }

    Node[] texel(Ints[] words) {
        return each(channel -> channel(words, channel));
    }

    /** A share of 0 gives exactly the first, whatever the second holds. */
    Node[] mix(Node[] first, Node[] second, Floats share) {
        return each(channel -> mix(first[channel], second[channel], share));
    }

    /** Takes what {@link ByteFilter#filter} does. Each channel is mixed before the next is decoded, so few values are alive. */
    Node[] filter(Ints address, IntFunction<Ints> addressOfLane, Ints rowBytes, Ints fineX, Ints fineY) {
        Floats across = fraction(fineX);
        Floats up = fraction(fineY);
        Node[] lower = each(row(address, addressOfLane, across));
        IntFunction<Node> upper =
                row(address.plus(rowBytes), lane -> addressOfLane.apply(lane).plus(rowBytes.lane(lane)), across);
        return each(channel -> mix(lower[channel], upper.apply(channel), up));
    }

    /** Mixes a channel of a texel with that of the next. */
    private IntFunction<Node> row(Ints address, IntFunction<Ints> addressOfLane, Floats share) {
        Ints[][] pair = neighbours(address, addressOfLane);
        boolean looksUp = layout.encoding() == Encoding.SRGB && share.builder().isOptimizing();
        return channel -> looksUp && channel < 3
                ? Srgb.load(addressOfLane, channel).mix(Srgb.load(addressOfLane, layout.bytes() + channel), share)
                : between(pair, channel, share);
    }

    /** What {@link #filter} gives of half floats, where one of the positions is at a centre in every lane. */
    Node[] pair(Ints[] first, Ints[] second, Ints fineX, Ints fineY) {
        Floats share = fraction(fineX.or(fineY));
        return each(channel -> between(new Ints[][] {first, second}, channel, share));
    }

    /** The words of a texel, and those of the next. One load takes both where it can. */
    private Ints[][] neighbours(Ints address, IntFunction<Ints> addressOfLane) {
        if (layout.bytes() < 4) {
            Ints both = layout.bytes() == 1 ? address.loadShort(0) : address.load(0);
            return new Ints[][] {{both}, {both.shiftRightUnsigned(8 * layout.bytes())}};
        }
        int words = PixelCodec.words(layout);
        Ints[] left = Lanes.gatherRecords(addressOfLane, 0, Math.min(4, 2 * words));
        Ints[] right =
                words == 4 ? Lanes.gatherRecords(addressOfLane, 16, 4) : Arrays.copyOfRange(left, words, 2 * words);
        return new Ints[][] {left, right};
    }

    private Node between(Ints[][] pair, int channel, Floats share) {
        if (!isFiniteHalf(channel)) {
            return mix(channel(pair[0], channel), channel(pair[1], channel), share);
        }
        Floats change = biased(pair[1], channel).minus(biased(pair[0], channel));
        return ((Floats) channel(pair[0], channel)).plus(change.times(share));
    }

    private boolean isFiniteHalf(int channel) {
        return finiteHalves && layout.has(layout.source(channel));
    }

    private Floats biased(Ints[] words, int channel) {
        int offset = layout.offset(layout.source(channel));
        return KernelMath.fromHalfBiased(words[offset / 32], offset % 32);
    }

    private Node channel(Ints[] words, int channel) {
        Node value = isFiniteHalf(channel)
                ? biased(words, channel).minus(KernelMath.HALF_BIAS)
                : PixelCodec.decode(layout, words, channel);
        return reference != null && channel == 0
                ? Comparisons.holds(key.compare(), reference, Lanes.floatsOf(value))
                        .select(1f, 0f)
                : value;
    }

    private Node mix(Node first, Node second, Floats share) {
        if (!(first instanceof Floats from) || from.isConstant()) {
            return first;
        }
        Floats between = from.mix((Floats) second, share);
        boolean finite = layout.encoding().isNormalized() || finiteHalves || reference != null;
        return finite ? between : share.equalTo(0).select(from, between);
    }

    private static Floats fraction(Ints position) {
        return position.and(0xff).toFloats().times(1f / 256);
    }

    private static Node[] each(IntFunction<Node> channel) {
        return new Node[] {channel.apply(0), channel.apply(1), channel.apply(2), channel.apply(3)};
    }
}
