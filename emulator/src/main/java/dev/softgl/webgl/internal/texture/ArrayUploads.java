package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.GlBuffer;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;

/** texImage and texSubImage from typed arrays and pixel buffers. */
public final class ArrayUploads {
    private final Core core;
    private final Buffers buffers;
    private final PixelStore pixelStore;
    private final TextureImages textureImages;

    /** Checked pixels that are ready to go to an image. */
    private interface Pixels {
        void sendTo(int surface, PixelFormat layout);
    }

    public ArrayUploads(Core core, Buffers buffers, PixelStore pixelStore, TextureImages textureImages) {
        this.core = core;
        this.buffers = buffers;
        this.pixelStore = pixelStore;
        this.textureImages = textureImages;
    }

    @Entry
    public void texImage2D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int border,
            int format,
            int type,
            ArrayBufferView view,
            long first) {
        image(ImageRegion.flat(target, level, 0, 0, width, height), declared, border, format, type, view, first);
    }

    @Entry
    public void texImage2D(
            int target, int level, int declared, int width, int height, int border, int format, int type, long offset) {
        imageFromBuffer(ImageRegion.flat(target, level, 0, 0, width, height), declared, border, format, type, offset);
    }

    @Entry
    public void texImage3D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            ArrayBufferView view,
            long first) {
        image(
                ImageRegion.layered(target, level, 0, 0, 0, width, height, depth),
                declared,
                border,
                format,
                type,
                view,
                first);
    }

    @Entry
    public void texImage3D(
            int target,
            int level,
            int declared,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            long offset) {
        imageFromBuffer(
                ImageRegion.layered(target, level, 0, 0, 0, width, height, depth),
                declared,
                border,
                format,
                type,
                offset);
    }

    @Entry
    public void texSubImage2D(
            int target,
            int level,
            int x,
            int y,
            int width,
            int height,
            int format,
            int type,
            ArrayBufferView view,
            long first) {
        subImage(ImageRegion.flat(target, level, x, y, width, height), format, type, view, first);
    }

    @Entry
    public void texSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, long offset) {
        subImageFromBuffer(ImageRegion.flat(target, level, x, y, width, height), format, type, offset);
    }

    @Entry
    public void texSubImage3D(
            int target,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int format,
            int type,
            ArrayBufferView view,
            long first) {
        subImage(ImageRegion.layered(target, level, x, y, z, width, height, depth), format, type, view, first);
    }

    @Entry
    public void texSubImage3D(
            int target,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int format,
            int type,
            long offset) {
        subImageFromBuffer(ImageRegion.layered(target, level, x, y, z, width, height, depth), format, type, offset);
    }

    void checkNoUnpackBuffer() {
        checkOperation(
                !core.webgl2 || buffers.at(PIXEL_UNPACK_BUFFER) == null, "a buffer is bound to PIXEL_UNPACK_BUFFER");
    }

    InternalFormat checkImage(GlTexture texture, ImageRegion region, int declared, int border, int format, int type) {
        InternalFormat internal = Formats.forUpload(core, declared, format, type);
        textureImages.checkSize(region, border);
        textureImages.checkDefinable(texture, region, internal);
        return internal;
    }

    ImageStorage checkSubImage(GlTexture texture, ImageRegion region, int format, int type) {
        Formats.checkTransfer(core, format, type);
        ImageStorage image = textureImages.existing(texture, region);
        checkOperation(!image.format().isCompressed(), "the texture is compressed");
        InternalFormat internal = Formats.forUpload(core, image.declared(), format, type);
        checkOperation(
                core.webgl2 || internal == image.format(), "the type is not the one that the image was made with");
        checkOperation(core.webgl2 || internal.isColor(), "a depth texture cannot be uploaded");
        TextureImages.checkInside(image, region);
        return image;
    }

    /** The view may be null. */
    private void image(
            ImageRegion region, int declared, int border, int format, int type, ArrayBufferView view, long first) {
        checkNoUnpackBuffer();
        GlTexture texture = textureImages.textureOf(region);
        InternalFormat internal = checkImage(texture, region, declared, border, format, type);
        Pixels pixels = view == null ? null : fromView(region, format, type, view, first);
        checkOperation(view == null || core.webgl2 || internal.isColor(), "a depth texture cannot be uploaded");
        ImageStorage image = textureImages.define(texture, region, internal, declared, view != null);
        if (view != null) {
            send(pixels, image, region, format, type);
        }
    }

    private void subImage(ImageRegion region, int format, int type, ArrayBufferView view, long first) {
        checkNoUnpackBuffer();
        GlTexture texture = textureImages.textureOf(region);
        checkEnum(type != FLOAT_32_UNSIGNED_INT_24_8_REV, "no array holds this type");
        checkValue(view != null, "the pixels are null");
        ImageStorage image = checkSubImage(texture, region, format, type);
        send(fromView(region, format, type, view, first), image, region, format, type);
    }

    private void imageFromBuffer(ImageRegion region, int declared, int border, int format, int type, long offset) {
        GlTexture texture = textureImages.textureOf(region);
        GlBuffer buffer = buffers.forAccess(PIXEL_UNPACK_BUFFER);
        InternalFormat internal = checkImage(texture, region, declared, border, format, type);
        Pixels pixels = fromBuffer(region, format, type, buffer, offset);
        send(pixels, textureImages.define(texture, region, internal, declared, true), region, format, type);
    }

    private void subImageFromBuffer(ImageRegion region, int format, int type, long offset) {
        GlTexture texture = textureImages.textureOf(region);
        GlBuffer buffer = buffers.forAccess(PIXEL_UNPACK_BUFFER);
        ImageStorage image = checkSubImage(texture, region, format, type);
        send(fromBuffer(region, format, type, buffer, offset), image, region, format, type);
    }

    private Pixels fromView(ImageRegion region, int format, int type, ArrayBufferView view, long first) {
        PixelStore store = pixelStore;
        Formats.checkViewHolds(view, type);
        if (region.layered()) {
            checkUnchanged();
        }
        PixelStore.Span span = span(region, format, type);
        int size = view.kind().bytes();
        checkOperation(
                first >= 0 && first <= view.byteLength() / size && span.end() <= view.byteLength() - first * size,
                "the array is too short");
        return (surface, layout) -> {
            boolean multiply = store.premultiplyAlpha
                    && layout.packed().has(3)
                    && !layout.packed().encoding().isInteger();
            for (int layer = 0; layer < region.depth(); layer++) {
                long start = first * size + span.start() + layer * span.layerStride();
                new PixelRows(
                                view::copyToMemory,
                                start,
                                span.rowStride(),
                                layout,
                                store.flipY,
                                multiply ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.KEEP)
                        .upload(core.commands, new Image(surface, region.z() + layer), region.area());
            }
        };
    }

    private Pixels fromBuffer(ImageRegion region, int format, int type, GlBuffer buffer, long offset) {
        checkValue(offset >= 0, "negative offset");
        checkUnchanged();
        checkOperation(offset % Formats.typeBytes(type) == 0, "the offset is not a multiple of the type's size");
        PixelStore.Span span = span(region, format, type);
        checkOperation(span.end() <= buffer.size - offset, "the buffer is too short");
        return (surface, layout) -> core.commands.uploadFromBuffer(
                new Image(surface, region.z()), region.area(), region.depth(), span.data(layout), buffer.number, (int)
                        (offset + span.start()));
    }

    private void checkUnchanged() {
        checkOperation(
                !pixelStore.flipY && !pixelStore.premultiplyAlpha, "this kind of upload cannot flip or premultiply");
    }

    private PixelStore.Span span(ImageRegion region, int format, int type) {
        return pixelStore.unpack.span(
                Formats.layout(format, type).packed().bytes(),
                region.width(),
                region.height(),
                region.depth(),
                region.layered());
    }

    private static void send(Pixels pixels, ImageStorage image, ImageRegion region, int format, int type) {
        if (!region.isEmpty()) {
            PixelFormat layout = Formats.layout(format, type);
            pixels.sendTo(image.surface(), layout);
            if (image.format().hasStencil()) {
                pixels.sendTo(image.stencilSurface(), Formats.stencilLayout(layout));
            }
        }
    }
}
