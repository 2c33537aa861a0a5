package dev.softgl.pipeline.transfer;

import static dev.softgl.pipeline.layout.CopyJob.*;

import dev.softgl.command.PixelData.Alpha;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.pixel.Channels;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.transfer.CopyKernel.Scaling;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One step of a {@link CopyKernel}. */
record Conversion(KernelBuilder kernel, CopyKernel key, Ints job, FourPixels pixels) {
    void convert(Ints source, Ints y, Ints destinationRow) {
        boolean bytes = PixelCodec.isBytes(key.source()) && PixelCodec.isBytes(key.destination());
        Ints[] words = bytes && key.scaling() == Scaling.NONE
                ? new Ints[] {inBytes(rowOf(source, y))}
                : PixelCodec.encode(key.destination(), changeAlpha(read(source, y)));
        for (int sample = 0; sample < key.destinationSamples(); sample++) {
            pixels.store(
                    key.destination(),
                    destinationRow.plus(job.fixed(DESTINATION + SAMPLE_BYTES).times(sample)),
                    words);
        }
    }

    /** Frames and reads of 8-bit pixels stay integers, and opaque ones skip the change of alpha. */
    private Ints inBytes(Ints row) {
        Ints word =
                meanOfBytes(key.sourceSamples(), sample -> pixels.load(key.source(), sampleOf(job, row, sample))[0]);
        Ints whole =
                word.and(PixelCodec.bitsOf(key.source(), 15, 0)).or(key.source().has(3) ? 0 : 0xff000000);
        Variable<Ints> result = kernel.variable(whole);
        if (key.alpha() != Alpha.KEEP && key.source().has(3)) {
            kernel.when(whole.shiftRight(24).notEqualTo(-1).any(), () -> {
                Node[] changed = changeAlpha(PixelCodec.decode(key.source(), new Ints[] {whole}));
                result.set(PixelCodec.encode(key.destination(), changed)[0]);
            });
        }
        return result.get().and(PixelCodec.bitsOf(key.destination(), 15, 0));
    }

    /** Of one or four samples. */
    static Ints meanOfBytes(int samples, IntFunction<Ints> load) {
        Ints first = load.apply(0);
        if (samples == 1) {
            return first;
        }
        Ints even = first.builder().of(0x00020002);
        Ints odd = even;
        for (int sample = 0; sample < samples; sample++) {
            Ints next = sample == 0 ? first : load.apply(sample);
            even = even.plus(next.and(0x00ff00ff));
            odd = odd.plus(next.shiftHalvesRight(8));
        }
        return even.shiftHalvesRight(2).or(odd.shiftHalvesRight(2).shiftLeft(8));
    }

    private Node[] read(Ints source, Ints y) {
        if (key.scaling() == Scaling.NONE) {
            return resolve(rowOf(source, y), row -> pixels.load(key.source(), row));
        } else if (key.scaling() == Scaling.HALF) {
            Ints lower = rowOf(source, y.times(2));
            return mix(meansOfPairs(lower), meansOfPairs(lower.plus(job.fixed(SOURCE + ROW_BYTES))), kernel.of(0.5f));
        }
        Floats across = position(0, pixels.columns());
        Floats up = position(1, y);
        if (key.scaling() == Scaling.NEAREST) {
            return texel(source, across.floor(), up.floor());
        }
        Node[] plane = bilinear(source, across.minus(0.5f), up.minus(0.5f));
        return key.scaling() == Scaling.LINEAR
                ? plane
                : mix(
                        plane,
                        bilinear(source.plus(job.fixed(PARTNER)), across.minus(0.5f), up.minus(0.5f)),
                        kernel.of(0.5f));
    }

    /** Of the eight pixels of a row that these four take the place of. */
    private Node[] meansOfPairs(Ints row) {
        Ints first = pixels.first().times(2);
        Ints[] left = new FourPixels(kernel, first, null).load(key.source(), row);
        Ints[] right = new FourPixels(kernel, first.plus(4), null).load(key.source(), row);
        Ints[] even = new Ints[left.length];
        Ints[] odd = new Ints[left.length];
        for (int word = 0; word < left.length; word++) {
            even[word] = left[word].shuffle(right[word], 0, 2, 4, 6);
            odd[word] = left[word].shuffle(right[word], 1, 3, 5, 7);
        }
        return mix(PixelCodec.decode(key.source(), even), PixelCodec.decode(key.source(), odd), kernel.of(0.5f));
    }

    private Floats position(int axis, Ints pixel) {
        return pixel.toFloats().times(job.fixedFloat(STEP + 4 * axis)).plus(job.fixedFloat(START + 4 * axis));
    }

    private Node[] bilinear(Ints source, Floats x, Floats y) {
        Floats left = x.floor();
        Floats lower = y.floor();
        return mix(
                mix(texel(source, left, lower), texel(source, left.plus(1), lower), x.minus(left)),
                mix(texel(source, left, lower.plus(1)), texel(source, left.plus(1), lower.plus(1)), x.minus(left)),
                y.minus(lower));
    }

    private Node[] texel(Ints source, Floats x, Floats y) {
        Layout layout = key.source();
        Ints column = x.clamp(kernel.of(0f), job.fixedFloat(LAST)).roundSmall();
        Ints row =
                rowOf(source, y.clamp(kernel.of(0f), job.fixedFloat(LAST + 4)).roundSmall());
        return resolve(row, from -> PixelCodec.gather(layout, from.plus(column.times(layout.bytes())), 0));
    }

    /** Where the samples are alike, one is their mean. */
    private Node[] resolve(Ints row, Function<Ints, Ints[]> load) {
        Ints[][] samples = new Ints[key.sourceSamples()][];
        for (int sample = 0; sample < samples.length; sample++) {
            samples[sample] = load.apply(sampleOf(job, row, sample));
        }
        Node[] first = PixelCodec.decode(key.source(), samples[0]);
        if (samples.length == 1) {
            return first;
        }
        Channels mean = new Channels(first);
        Floats half = kernel.of(0.5f);
        kernel.when(
                kernel.isOptimizing() ? PixelCodec.areAlike(samples).not().any() : kernel.of(true),
                () -> mean.set(mix(
                        mix(first, PixelCodec.decode(key.source(), samples[1]), half),
                        mix(
                                PixelCodec.decode(key.source(), samples[2]),
                                PixelCodec.decode(key.source(), samples[3]),
                                half),
                        half)));
        return mean.get();
    }

    /** Equal values, infinite ones too, mix to themselves. Integers do not mix. */
    private Node[] mix(Node[] first, Node[] second, Floats share) {
        Node[] mixed = first.clone();
        for (int channel = 0; channel < 4; channel++) {
            if (first[channel] instanceof Floats from && second[channel] instanceof Floats to) {
                Floats between = from.mix(to, share);
                mixed[channel] = key.source().encoding().isNormalized()
                        ? between
                        : from.equalTo(to).or(share.equalTo(0)).select(from, between);
            }
        }
        return mixed;
    }

    private Node[] changeAlpha(Node[] channels) {
        if (key.alpha() == Alpha.KEEP || !(channels[3] instanceof Floats alpha)) {
            return channels;
        }
        Floats factor =
                key.alpha() == Alpha.MULTIPLY ? alpha : alpha.equalTo(0).select(kernel.of(1f), alpha.reciprocal());
        Node[] changed = channels.clone();
        for (int channel = 0; channel < 3; channel++) {
            changed[channel] = ((Floats) channels[channel]).times(factor);
        }
        return changed;
    }

    private Ints rowOf(Ints source, Ints y) {
        return source.plus(y.times(job.fixed(SOURCE + ROW_BYTES)));
    }

    static Ints sampleOf(Ints job, Ints row, int sample) {
        return row.plus(job.fixed(SOURCE + SAMPLE_BYTES).times(sample));
    }
}
