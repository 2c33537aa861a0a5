package dev.softgl.pipeline.compression;

import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.pixel.PixelCodec;

/** The block that a kernel is decoding. A decoder reads it with scalars, and then gives four texels at a time. */
final class Block {
    /** The words of the texels in four columns of a row. A column may lie beyond the block, and is then dropped. */
    interface Texels {
        Ints[] at(Ints columns, Ints y);
    }

    /** Where the block's texels go, and how many of its columns and rows are inside the image. */
    record Window(Ints first, Ints rowBytes, Ints width, Ints height) {}

    // In a job's workspace: a copy of the block with room to read past it, and four texels on their way to an edge.
    private static final int EDGE = 48;
    /** From here on, the workspace is the decoder's. */
    static final int FREE = 80;

    final KernelBuilder kernel;
    final PixelFormat format;
    final Window window;
    final Ints tables;
    /** It starts with the block. */
    final Ints workspace;

    Block(KernelBuilder kernel, PixelFormat format, Window window, Ints tables, Ints workspace) {
        this.kernel = kernel;
        this.format = format;
        this.window = window;
        this.tables = tables;
        this.workspace = workspace;
    }

    /** A field of at most 25 bits, counted from the lowest bit of the first byte. */
    Ints bits(int position, int width) {
        return width == 0 ? kernel.of(0) : workspace.load(position / 8).field(position % 8, width);
    }

    Ints bits(Ints position, int width) {
        return bitsFrom(workspace, position).field(0, width);
    }

    /** The next 25 bits or more of a stream. */
    static Ints bitsFrom(Ints stream, Ints position) {
        return stream.plus(position.shiftRight(3)).load(0).shiftRightUnsigned(position.and(7));
    }

    /** Four texels of 8-bit channels from a vector for each channel, whose values are clamped. */
    static Ints pack(Ints... channels) {
        Ints word = channels[0].builder().of(channels.length == 3 ? 0xff000000 : 0);
        for (int channel = 0; channel < channels.length; channel++) {
            word = word.or(channels[channel].clamp(0, 255).shiftLeft(8 * channel));
        }
        return word;
    }

    /** Mixes two colours of 8-bit channels by a weight from 0 to 64. */
    static Ints mix(Ints first, Ints second, Ints weight) {
        Ints weights = weight.or(weight.shiftLeft(16));
        Ints rests = weight.builder().of(0x00400040).minus(weights);
        Ints mixed = weight.builder().of(0);
        for (int shift = 0; shift <= 8; shift += 8) {
            Ints sum = first.shiftRightUnsigned(shift)
                    .and(0x00ff00ff)
                    .timesHalves(rests)
                    .plus(second.shiftRightUnsigned(shift).and(0x00ff00ff).timesHalves(weights));
            mixed = mixed.or(sum.plus(0x00200020).shiftHalvesRight(6).shiftLeft(shift));
        }
        return mixed;
    }

    void fill(Ints... words) {
        write((columns, y) -> words);
    }

    /** Stores the texels that are inside the image. */
    void write(Texels texels) {
        kernel.count(kernel.of(0), window.height, 1, y -> {
            if (format.blockWidth() == 4) {
                writeFour(texels, kernel.of(0), y);
            } else {
                kernel.count(kernel.of(0), window.width, 4, x -> writeFour(texels, x, y));
            }
        });
    }

    private void writeFour(Texels texels, Ints x, Ints y) {
        Layout layout = format.stored();
        Ints[] words = texels.at(x.plus(kernel.lane()), y);
        Ints destination = window.first.plus(y.times(window.rowBytes)).plus(x.times(layout.bytes()));
        Bools whole = x.plus(4).atMost(window.width);
        store(whole.select(destination, workspace.plus(EDGE)), words);
        kernel.when(
                whole.not(),
                () -> kernel.count(x, window.width, 1, column -> {
                    Ints offset = column.minus(x).times(layout.bytes());
                    for (int word = 0; word < PixelCodec.words(layout); word++) {
                        storeSized(
                                destination.plus(offset),
                                4 * word,
                                workspace.plus(offset).load(EDGE + 4 * word));
                    }
                }));
    }

    private void store(Ints address, Ints[] words) {
        int bytes = format.stored().bytes();
        if (bytes == 4) {
            address.storeVector(0, words[0]);
        } else if (bytes == 8) {
            address.storeVector(0, words[0].shuffle(words[1], 0, 4, 1, 5));
            address.storeVector(16, words[0].shuffle(words[1], 2, 6, 3, 7));
        } else {
            storeSized(address.plus(kernel.lane().times(bytes)), 0, words[0]);
        }
    }

    private void storeSized(Ints address, int offset, Ints word) {
        switch (format.stored().bytes()) {
            case 1 -> address.storeByte(offset, word);
            case 2 -> address.storeShort(offset, word);
            default -> address.store(offset, word);
        }
    }
}
