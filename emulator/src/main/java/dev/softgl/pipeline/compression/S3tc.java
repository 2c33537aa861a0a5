package dev.softgl.pipeline.compression;

import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.pipeline.pixel.PixelCodec;

/** Decodes blocks, as EXT_texture_compression_s3tc and EXT_texture_compression_rgtc define them. */
final class S3tc {
    private S3tc() {}

    static void decode(Block block) {
        block.write((columns, y) -> PixelCodec.encode(
                block.format.stored(), channels(block.format, block.workspace, columns.plus(y.times(4)))));
    }

    /** The four channels of a texel, numbered from 0 to 15, of the block at an address. */
    private static Node[] channels(PixelFormat format, Ints block, Ints texel) {
        return switch (format) {
            case RGTC1, RGTC1_SIGNED, RGTC2, RGTC2_SIGNED -> redAndGreen(format, block, texel);
            default -> colors(format, block, texel);
        };
    }

    private static Node[] redAndGreen(PixelFormat format, Ints block, Ints texel) {
        boolean signed = format.packed().encoding() == Encoding.SNORM;
        Floats zero = block.builder().of(0f);
        Floats green = format.packed().bytes() == 8 ? zero : interpolated(block.plus(8), texel, signed);
        return new Node[] {
            interpolated(block, texel, signed), green, zero, block.builder().of(1f)
        };
    }

    private static Node[] colors(PixelFormat format, Ints block, Ints texel) {
        boolean small = format.packed().bytes() == 8;
        Ints ends = block.load(small ? 0 : 8);
        Ints code =
                block.load(small ? 4 : 12).shiftRightUnsigned(texel.times(2)).and(3);
        Bools fourColors = ends.field(0, 16)
                .greaterThan(ends.field(16, 16))
                .or(block.builder().of(!small));
        Floats between = fourColors.select(
                code.minus(1).toFloats().dividedBy(3), block.builder().of(0.5f));
        Floats share = code.lessThan(2).select(code.toFloats(), between);
        Bools black = code.equalTo(3).and(fourColors.not());
        Node[] channels = new Node[4];
        for (int channel = 0; channel < 3; channel++) {
            int position = channel == 0 ? 11 : channel == 1 ? 5 : 0;
            int width = channel == 1 ? 6 : 5;
            Floats first = PixelCodec.normalize(ends.field(position, width), width);
            Floats second = PixelCodec.normalize(ends.field(16 + position, width), width);
            channels[channel] = black.select(block.builder().of(0f), first.mix(second, share));
        }
        channels[3] = switch (format) {
            case DXT1_RGBA -> black.select(0f, 1f);
            case DXT3 -> PixelCodec.normalize(bits(block, texel.times(4), 4), 4);
            case DXT5 -> interpolated(block, texel, false);
            default -> block.builder().of(1f);
        };
        return channels;
    }

    /** One channel of two end points and a 3-bit code a texel. */
    private static Floats interpolated(Ints block, Ints texel, boolean signed) {
        Floats first = endPoint(block.loadByte(0), signed);
        Floats second = endPoint(block.loadByte(1), signed);
        Ints code = bits(block, texel.times(3).plus(16), 3);
        Bools eightValues = first.greaterThan(second);
        Floats between = code.minus(1).toFloats().dividedBy(eightValues.select(7f, 5f));
        Floats value = first.mix(second, code.lessThan(2).select(code.toFloats(), between));
        return eightValues.or(code.lessThan(6)).select(value, code.equalTo(6).select(signed ? -1f : 0f, 1f));
    }

    private static Floats endPoint(Ints stored, boolean signed) {
        return signed ? PixelCodec.normalizeSigned(stored.signedField(0, 8), 8) : PixelCodec.normalize(stored, 8);
    }

    private static Ints bits(Ints block, Ints position, int width) {
        return block.plus(position.shiftRight(3))
                .loadShort(0)
                .shiftRight(position.and(7))
                .field(0, width);
    }
}
