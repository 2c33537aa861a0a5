package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.GlBuffer;
import dev.softgl.webgl.internal.buffer.ViewRange;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import java.util.List;

/** compressedTexImage and compressedTexSubImage. */
public final class CompressedUploads {
    private final Core core;
    private final Buffers buffers;
    private final TextureImages textureImages;
    private final ArrayUploads uploads;

    /** Bytes of a typed array or, if {@code source} is null, of the pixel buffer. */
    private record Blocks(BufferSource source, long offset, long length) {
        static Blocks of(ArrayBufferView view, long first, int count) {
            ViewRange range = ViewRange.of(view, first, count);
            return new Blocks(view, range.offset(), range.length());
        }

        static Blocks inBuffer(int length, long offset) {
            checkValue(length >= 0 && offset >= 0, "negative size or offset");
            return new Blocks(null, offset, length);
        }
    }

    public CompressedUploads(Core core, Buffers buffers, TextureImages textureImages, ArrayUploads uploads) {
        this.core = core;
        this.buffers = buffers;
        this.textureImages = textureImages;
        this.uploads = uploads;
    }

    @Entry
    public void compressedTexImage2D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int border,
            ArrayBufferView view,
            long first,
            int count) {
        image(ImageRegion.flat(target, level, 0, 0, width, height), declared, border, Blocks.of(view, first, count));
    }

    @Entry
    public void compressedTexImage2D(
            int target, int level, int declared, int width, int height, int border, int length, long offset) {
        image(ImageRegion.flat(target, level, 0, 0, width, height), declared, border, Blocks.inBuffer(length, offset));
    }

    @Entry
    public void compressedTexImage3D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int depth,
            int border,
            ArrayBufferView view,
            long first,
            int count) {
        image(
                ImageRegion.layered(target, level, 0, 0, 0, width, height, depth),
                declared,
                border,
                Blocks.of(view, first, count));
    }

    @Entry
    public void compressedTexImage3D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int depth,
            int border,
            int length,
            long offset) {
        image(
                ImageRegion.layered(target, level, 0, 0, 0, width, height, depth),
                declared,
                border,
                Blocks.inBuffer(length, offset));
    }

    @Entry
    public void compressedTexSubImage2D(
            int target,
            int level,
            int x,
            int y,
            int width,
            int height,
            int declared,
            ArrayBufferView view,
            long first,
            int count) {
        subImage(ImageRegion.flat(target, level, x, y, width, height), declared, Blocks.of(view, first, count));
    }

    @Entry
    public void compressedTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int declared, int length, long offset) {
        subImage(ImageRegion.flat(target, level, x, y, width, height), declared, Blocks.inBuffer(length, offset));
    }

    @Entry
    public void compressedTexSubImage3D(
            int target,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int declared,
            ArrayBufferView view,
            long first,
            int count) {
        subImage(
                ImageRegion.layered(target, level, x, y, z, width, height, depth),
                declared,
                Blocks.of(view, first, count));
    }

    @Entry
    public void compressedTexSubImage3D(
            int target,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int declared,
            int length,
            long offset) {
        subImage(
                ImageRegion.layered(target, level, x, y, z, width, height, depth),
                declared,
                Blocks.inBuffer(length, offset));
    }

    @Entry
    public List<String> getSupportedProfiles() {
        return List.of("ldr");
    }

    private void image(ImageRegion region, int declared, int border, Blocks blocks) {
        GlTexture texture = textureImages.textureOf(region);
        InternalFormat format = format(declared);
        textureImages.checkSize(region, border);
        checkBlocks(region, format, blocks);
        TextureImages.checkWholeBlocks(region, format);
        textureImages.checkDefinable(texture, region, format);
        send(blocks, textureImages.define(texture, region, format, declared, true), region);
    }

    private void subImage(ImageRegion region, int declared, Blocks blocks) {
        GlTexture texture = textureImages.textureOf(region);
        InternalFormat format = format(declared);
        ImageStorage image = textureImages.existing(texture, region);
        checkOperation(image.format() == format, "the format is not the image's");
        checkBlocks(region, format, blocks);
        checkOperation(format.extension != Feature.ETC1, "an ETC1 image can only be replaced whole");
        int across = format.blocks.blockWidth();
        int up = format.blocks.blockHeight();
        checkOperation(region.x() % across == 0 && region.y() % up == 0, "the offset is not that of a block");
        TextureImages.checkInside(image, region);
        checkOperation(
                (region.width() % across == 0 || region.x() + region.width() == image.width())
                        && (region.height() % up == 0 || region.y() + region.height() == image.height()),
                "the size is not of whole blocks");
        send(blocks, image, region);
    }

    private InternalFormat format(int name) {
        InternalFormat format = CompressedFormats.named(name);
        checkEnum(format != null && format.isOffered(core), "invalid compressed format");
        return format;
    }

    private void checkBlocks(ImageRegion region, InternalFormat format, Blocks blocks) {
        if (blocks.source() == null) {
            GlBuffer buffer = buffers.forAccess(PIXEL_UNPACK_BUFFER);
            checkOperation(blocks.length() <= buffer.size - blocks.offset(), "the buffer is too short");
        } else {
            uploads.checkNoUnpackBuffer();
        }
        checkValue(
                blocks.length() == layerBytes(region, format) * (double) region.depth(),
                "the length of the data does not match the size");
    }

    private void send(Blocks blocks, ImageStorage image, ImageRegion region) {
        InternalFormat format = image.format();
        for (int layer = 0; layer < region.depth() && !region.isEmpty(); layer++) {
            Image destination = new Image(image.surface(), region.z() + layer);
            long start = blocks.offset() + layer * layerBytes(region, format);
            long stride = rowBytes(region, format);
            if (blocks.source() == null) {
                PixelData data = new PixelData(format.blocks, (int) stride, 0, false, PixelData.Alpha.KEEP);
                core.commands.uploadFromBuffer(
                        destination, region.area(), 1, data, buffers.at(PIXEL_UNPACK_BUFFER).number, (int) start);
            } else {
                new PixelRows(blocks.source()::copyToMemory, start, stride, format.blocks, false, PixelData.Alpha.KEEP)
                        .upload(core.commands, destination, region.area());
            }
        }
    }

    // A sub-image's size may be any integer here.
    private static long rowBytes(ImageRegion region, InternalFormat format) {
        int across = format.blocks.blockWidth();
        return (region.width() + across - 1L) / across * format.blocks.packed().bytes();
    }

    private static long layerBytes(ImageRegion region, InternalFormat format) {
        int up = format.blocks.blockHeight();
        return (region.height() + up - 1L) / up * rowBytes(region, format);
    }
}
