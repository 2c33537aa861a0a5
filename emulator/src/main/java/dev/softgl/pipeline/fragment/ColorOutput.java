package dev.softgl.pipeline.fragment;

import dev.softgl.command.BlendState;
import dev.softgl.command.Limits;
import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Ranges;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.pixel.QuadAccess;
import java.util.Arrays;

/** Blends a shader's colour into one target. */
public record ColorOutput(int target, Layout layout, BlendState blend) {
    /** Whether what a sample held makes no difference to what it holds afterwards. */
    public boolean replaces() {
        boolean whole = true;
        for (int channel = 0; channel < 4; channel++) {
            whole &= !layout.has(channel) || (blend.writeMask() >> channel & 1) != 0;
        }
        return whole && !blends();
    }

    public boolean blends() {
        BlendState.Function replace = BlendState.Function.REPLACE;
        return !layout.encoding().isInteger()
                && !(blend.color().equals(replace) && blend.alpha().equals(replace));
    }

    /** The shader's channels as they enter blending: its colour's four, then those of its second source. */
    Node[] prepare(Fragments fragments) {
        Node[] source = Arrays.copyOf(fragments.color(target, layout.encoding().isInteger()), 8);
        System.arraycopy(fragments.color(Limits.SECOND_SOURCE, false), 0, source, 4, 4);
        for (int channel = 0; channel < source.length && layout.encoding().isNormalized(); channel++) {
            source[channel] = Ranges.clamp(Lanes.floatsOf(source[channel]), least(), 1);
        }
        return source;
    }

    /** Of a normalised channel. */
    private int least() {
        return layout.encoding() == Encoding.SNORM ? -1 : 0;
    }

    void write(FragmentQuad quad, Node[] source, Bools[] covered) {
        QuadAccess[] pixels = quad.pixels(DrawState.COLOR_TARGETS + target * DrawState.TARGET_BYTES, layout.bytes());
        Ints[][] stored = new Ints[pixels.length][];
        for (int sample = 0; sample < pixels.length; sample++) {
            stored[sample] = pixels[sample].load();
        }
        Runnable each = () -> {
            for (int sample = 0; sample < pixels.length; sample++) {
                store(pixels[sample], combine(quad.state, source, stored[sample]), stored[sample], covered[sample]);
            }
        };
        if (pixels.length == 1 || !blends()) {
            each.run();
            return;
        }
        // Where the samples are alike, one blend serves them all.
        quad.kernel.when(PixelCodec.areAlike(stored).laneBits().notEqualTo(15), each, () -> {
            Ints[] words = combine(quad.state, source, stored[0]);
            for (int sample = 0; sample < pixels.length; sample++) {
                store(pixels[sample], words, stored[0], covered[sample]);
            }
        });
    }

    private void store(QuadAccess pixels, Ints[] blended, Ints[] stored, Bools covered) {
        Ints[] words = new Ints[blended.length];
        for (int word = 0; word < words.length; word++) {
            int written = PixelCodec.bitsOf(layout, blend.writeMask(), word);
            boolean whole = written == PixelCodec.bitsOf(layout, 15, word);
            words[word] = covered.select(
                    whole ? blended[word] : blended[word].and(written).or(stored[word].and(~written)), stored[word]);
        }
        pixels.store(words);
    }

    private Ints[] combine(Ints state, Node[] source, Ints[] stored) {
        if (layout.encoding().isInteger()) {
            return PixelCodec.encode(layout, source);
        }
        // Bytes blend on their own scale, which saves normalising them.
        boolean bytes = PixelCodec.isBytes(layout);
        Node[] decoded = PixelCodec.decode(layout, stored);
        Floats[] incoming = new Floats[4];
        Floats[] second = new Floats[4];
        Floats[] destination = new Floats[4];
        Floats[] constant = new Floats[4];
        for (int channel = 0; channel < 4; channel++) {
            incoming[channel] = Lanes.floatsOf(source[channel]);
            second[channel] = Lanes.floatsOf(source[4 + channel]);
            destination[channel] = bytes && layout.has(channel)
                    ? stored[0].field(8 * channel, 8).toFloats()
                    : ((Floats) decoded[channel]).times(bytes ? 255 : 1);
            constant[channel] = state.fixedFloat(DrawState.BLEND_COLOR + 4 * channel);
            constant[channel] =
                    layout.encoding().isNormalized() ? constant[channel].clamp(least(), 1) : constant[channel];
        }
        Blender blender = new Blender(blend, incoming, second, destination, constant, bytes ? 255 : 1, least() < 0);
        Floats[] result = {blender.blend(0), blender.blend(1), blender.blend(2), blender.blend(3)};
        return bytes ? new Ints[] {toBytes(result)} : PixelCodec.encode(layout, result);
    }

    private Ints toBytes(Floats[] result) {
        Builder builder = result[0].builder();
        Floats[] numbers = new Floats[4];
        int unbounded = 0;
        Ints word = builder.of(0);
        for (int channel = 0; channel < 4; channel++) {
            numbers[channel] = layout.has(channel) ? result[channel] : builder.of(0f);
            Floats bounded = isWeightedMean(channel) ? numbers[channel] : Ranges.clamp(numbers[channel], 0, 255);
            unbounded |= bounded == numbers[channel] ? 0 : 1 << channel;
            word = word.or(PixelCodec.roundInto(bounded, 8 * channel));
        }
        // Fewer than three channels are sooner rounded one by one.
        return layout.has(2) && builder.isOptimizing() ? KernelMath.toBytes(numbers, unbounded) : word;
    }

    /** Whether the result stays in range by itself: the source counts at most as much as the destination gives up. */
    private boolean isWeightedMean(int channel) {
        BlendState.Function function = channel < 3 ? blend.color() : blend.alpha();
        return function.equation() == BlendState.Equation.ADD
                && function.destination() == BlendState.Factor.ONE_MINUS_SOURCE_ALPHA
                && (function.source() == BlendState.Factor.SOURCE_ALPHA || channel == 3);
    }
}
