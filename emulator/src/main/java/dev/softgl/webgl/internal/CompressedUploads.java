package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;

/** compressedTexImage and compressedTexSubImage, for formats of 4 x 4 blocks. */
final class CompressedUploads {
    private static final int BLOCK = 4;

    private final Gl gl;

    /** Bytes of a typed array or, if {@code source} is null, of the pixel buffer. */
    record Blocks(BufferSource source, long offset, long length) {
        static Blocks of(ArrayBufferView view, long first, int count) {
            ViewRange range = ViewRange.of(view, first, count);
            return new Blocks(view, range.offset(), range.length());
        }

        static Blocks inBuffer(int length, long offset) {
            checkValue(length >= 0 && offset >= 0, "negative size or offset");
            return new Blocks(null, offset, length);
        }
    }

    CompressedUploads(Gl gl) {
        this.gl = gl;
    }

    /** The level 0 that an image implies must be made of whole blocks. */
    static void checkWholeBlocks(Region region) {
        checkOperation(
                ((region.width() | region.height()) << region.level()) % BLOCK == 0,
                "the size of level 0 is not a multiple of 4");
    }

    void image(Region region, int declared, int border, Blocks blocks) {
        Texture texture = gl.textureImages.textureOf(region);
        InternalFormat format = format(declared);
        gl.textureImages.checkSize(region, border);
        checkBlocks(region, format, blocks);
        checkWholeBlocks(region);
        gl.textureImages.checkDefinable(texture, region, format);
        send(blocks, gl.textureImages.define(texture, region, format, declared, true), region);
    }

    void subImage(Region region, int declared, Blocks blocks) {
        Texture texture = gl.textureImages.textureOf(region);
        InternalFormat format = format(declared);
        Storage image = gl.textureImages.existing(texture, region);
        checkOperation(image.format() == format, "the format is not the image's");
        checkBlocks(region, format, blocks);
        checkOperation((region.x() | region.y()) % BLOCK == 0, "the offset is not a multiple of 4");
        TextureImages.checkInside(image, region);
        checkOperation(
                (region.width() % BLOCK == 0 || region.x() + region.width() == image.width())
                        && (region.height() % BLOCK == 0 || region.y() + region.height() == image.height()),
                "the size is not a multiple of 4");
        send(blocks, image, region);
    }

    private InternalFormat format(int name) {
        InternalFormat format = Formats.sized(name);
        checkEnum(format != null && Formats.compressed(gl).contains(format), "invalid compressed format");
        return format;
    }

    private void checkBlocks(Region region, InternalFormat format, Blocks blocks) {
        if (blocks.source() == null) {
            Buffer buffer = gl.buffers.forAccess(PIXEL_UNPACK_BUFFER);
            checkOperation(blocks.length() <= buffer.size - blocks.offset(), "the buffer is too short");
        } else {
            gl.uploads.checkNoUnpackBuffer();
        }
        checkValue(
                blocks.length() == layerBytes(region, format) * (double) region.depth(),
                "the length of the data does not match the size");
    }

    private void send(Blocks blocks, Storage image, Region region) {
        InternalFormat format = image.format();
        for (int layer = 0; layer < region.depth() && !region.isEmpty(); layer++) {
            Image destination = new Image(image.surface(), region.z() + layer);
            long start = blocks.offset() + layer * layerBytes(region, format);
            long stride = rowBytes(region, format);
            if (blocks.source() == null) {
                PixelData data = new PixelData(format.blocks, (int) stride, 0, false, PixelData.Alpha.KEEP);
                gl.commands.uploadFromBuffer(
                        destination, region.area(), 1, data, gl.buffers.at(PIXEL_UNPACK_BUFFER).number, (int) start);
            } else {
                new Rows(blocks.source()::copyToMemory, start, stride, format.blocks, false, PixelData.Alpha.KEEP)
                        .upload(gl.commands, destination, region.area());
            }
        }
    }

    private static long rowBytes(Region region, InternalFormat format) {
        return (region.width() + BLOCK - 1L) / BLOCK * format.blocks.packed().bytes();
    }

    private static long layerBytes(Region region, InternalFormat format) {
        return (region.height() + BLOCK - 1L) / BLOCK * rowBytes(region, format);
    }
}
