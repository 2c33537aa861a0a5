package dev.softgl.pipeline.transfer;

import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.pixel.PixelCodec;

/**
 * (source, destination, pixels): prepares a run of premultiplied RGBA8 pixels for a host that takes straight alpha.
 *
 * @param wide whether there are at least four pixels
 */
public record FrameKernel(Step step, boolean wide) implements Generator {
    /** A bit of what {@link Step#SURVEY} returns: some pixel is neither opaque nor all zeros. */
    public static final int TRANSLUCENT = 1;
    /** And: some colour is above its alpha, which straight bytes cannot hold. */
    public static final int GLOWING = 2;

    private static final Layout BYTES = PixelFormat.RGBA8.packed();
    private static final Layout HALVES = PixelFormat.RGBA16F.packed();
    /** Stands for 0, so that there is something to divide by. In 8 bits it is 0 again. */
    private static final float LEAST_ALPHA = 1f / 1024;

    /** What the kernel does. */
    public enum Step {
        /** Writes nothing, and returns what the pixels need. */
        SURVEY,
        TO_BYTES,
        /** To half floats, whose colours may exceed 1. */
        TO_HALVES
    }

    @Override
    public String name() {
        return "frame";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints count = kernel.argument(2);
        Variable<Ints> found = kernel.variable(kernel.of(0));
        kernel.count(kernel.of(0), count, 4, x -> {
            FourPixels pixels = new FourPixels(kernel, wide ? x.min(count.minus(4)) : x, wide ? null : count.minus(1));
            Ints word = pixels.load(BYTES, kernel.argument(0))[0];
            switch (step) {
                case SURVEY ->
                    kernel.when(isTranslucent(word), () -> found.set(found.get().or(survey(word))));
                case TO_BYTES -> pixels.store(BYTES, kernel.argument(1), new Ints[] {toBytes(kernel, word)});
                case TO_HALVES -> storeHalves(pixels, kernel.argument(1), toHalves(word));
            }
        });
        kernel.returns(found.get());
    }

    private static Bools isTranslucent(Ints word) {
        return word.shiftRight(24).equalTo(-1).or(word.equalTo(0)).not().any();
    }

    private static Ints survey(Ints word) {
        Ints brightest = word.field(0, 8).max(word.field(8, 8)).max(word.field(16, 8));
        return brightest.greaterThan(word.field(24, 8)).any().select(TRANSLUCENT | GLOWING, TRANSLUCENT);
    }

    private static Ints toBytes(KernelBuilder kernel, Ints word) {
        Variable<Ints> result = kernel.variable(word);
        kernel.when(isTranslucent(word), () -> {
            Floats[] straight = divide(word);
            Ints bytes = word.and(0xff000000);
            for (int channel = 0; channel < 3; channel++) {
                bytes = bytes.or(PixelCodec.roundInto(straight[channel].min(1).times(255), 8 * channel));
            }
            result.set(bytes);
        });
        return result.get();
    }

    private static Floats[] divide(Ints word) {
        Node[] channels = PixelCodec.decode(BYTES, new Ints[] {word});
        Floats alpha = ((Floats) channels[3]).max(LEAST_ALPHA);
        Floats factor = alpha.reciprocal();
        return new Floats[] {
            factor.times((Floats) channels[0]),
            factor.times((Floats) channels[1]),
            factor.times((Floats) channels[2]),
            alpha
        };
    }

    private static Ints[] toHalves(Ints word) {
        Floats[] straight = divide(word);
        return new Ints[] {
            half(straight[0]).or(half(straight[1]).shiftLeft(16)),
            half(straight[2]).or(half(straight[3]).shiftLeft(16))
        };
    }

    /** Of 0, or a number from 2^-10 to 2^10: the exponent's bias goes from 127 to 15, and 13 bits are rounded off. */
    private static Ints half(Floats value) {
        return value.bits().plus((1 << 12) - (112 << 23)).shiftRight(13).max(0);
    }

    private void storeHalves(FourPixels pixels, Ints destination, Ints[] words) {
        if (wide) {
            Ints address = destination.plus(pixels.first().times(HALVES.bytes()));
            address.storeVector(0, words[0].shuffle(words[1], 0, 4, 1, 5));
            address.storeVector(16, words[0].shuffle(words[1], 2, 6, 3, 7));
        } else {
            pixels.store(HALVES, destination, words);
        }
    }
}
