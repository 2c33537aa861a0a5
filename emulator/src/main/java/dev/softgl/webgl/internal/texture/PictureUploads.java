package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TextureHalfFloat.HALF_FLOAT_OES;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.TexImageSource;
import dev.softgl.webgl.internal.core.CanvasState;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Rejection;

/** texImage and texSubImage from images, canvases, videos and bitmaps. */
public final class PictureUploads {
    private final Core core;
    private final CanvasState canvas;
    private final PixelStore pixelStore;
    private final TextureImages textureImages;
    private final ArrayUploads uploads;

    public PictureUploads(
            Core core, CanvasState canvas, PixelStore pixelStore, TextureImages textureImages, ArrayUploads uploads) {
        this.core = core;
        this.canvas = canvas;
        this.pixelStore = pixelStore;
        this.textureImages = textureImages;
        this.uploads = uploads;
    }

    @Entry
    public void texImage2D(int target, int level, int declared, int format, int type, TexImageSource source) {
        image(ImageRegion.flat(target, level, 0, 0, 0, 0), false, declared, 0, format, type, source);
    }

    @Entry
    public void texSubImage2D(int target, int level, int x, int y, int format, int type, TexImageSource source) {
        subImage(ImageRegion.flat(target, level, x, y, 0, 0), false, format, type, source);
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
            TexImageSource source) {
        image(ImageRegion.flat(target, level, 0, 0, width, height), true, declared, border, format, type, source);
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
            TexImageSource source) {
        image(
                ImageRegion.layered(target, level, 0, 0, 0, width, height, depth),
                true,
                declared,
                border,
                format,
                type,
                source);
    }

    @Entry
    public void texSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, TexImageSource source) {
        subImage(ImageRegion.flat(target, level, x, y, width, height), true, format, type, source);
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
            TexImageSource source) {
        subImage(ImageRegion.layered(target, level, x, y, z, width, height, depth), true, format, type, source);
    }

    /** The region takes the picture's size unless it is {@code sized}. */
    private void image(
            ImageRegion given, boolean sized, int declared, int border, int format, int type, TexImageSource source) {
        TexImageSource.Picture picture = decode(source, given, sized);
        try {
            ImageRegion region = select(picture, given, sized);
            GlTexture texture = textureImages.textureOf(region);
            InternalFormat internal = uploads.checkImage(texture, region, declared, border, format, type);
            checkConvertible(internal, type);
            checkSelection(picture, region);
            send(picture, textureImages.define(texture, region, internal, declared, true), region, format, type);
        } finally {
            picture.release();
        }
    }

    private void subImage(ImageRegion given, boolean sized, int format, int type, TexImageSource source) {
        TexImageSource.Picture picture = decode(source, given, sized);
        try {
            ImageRegion region = select(picture, given, sized);
            ImageStorage image = uploads.checkSubImage(textureImages.textureOf(region), region, format, type);
            checkConvertible(image.format(), type);
            checkSelection(picture, region);
            send(picture, image, region, format, type);
        } finally {
            picture.release();
        }
    }

    /** WebGL 2 lists the formats that a picture converts to: those whose channels mean what a picture's do. */
    private static void checkConvertible(InternalFormat format, int type) {
        boolean listed =
                switch (type) {
                    case UNSIGNED_BYTE, HALF_FLOAT, HALF_FLOAT_OES, FLOAT, UNSIGNED_INT_10F_11F_11F_REV -> true;
                    case UNSIGNED_INT_2_10_10_10_REV -> format.name == RGB10_A2;
                    default -> Formats.isPackedShort(type);
                };
        checkEnum(listed && format.isColor(), "a picture cannot be converted to this format and type");
    }

    /** Comes before the checks of the other arguments, so that a tainted source throws whatever they are. */
    private TexImageSource.Picture decode(TexImageSource source, ImageRegion region, boolean sized) {
        uploads.checkNoUnpackBuffer();
        String colorSpace = pixelStore.colorSpaceConversion != NONE ? canvas.unpackColorSpace : null;
        TexImageSource.Picture picture = sized
                ? source.decode(colorSpace, pixelStore.premultiplyAlpha, selection(region))
                : source.decode(colorSpace, pixelStore.premultiplyAlpha);
        checkValue(picture != null, "the source has no pixels");
        return picture;
    }

    private ImageRegion select(TexImageSource.Picture picture, ImageRegion region, boolean sized) {
        // Decoding this context's own canvas runs its draws, one of which may have lost it.
        if (core.hasEnded()) {
            throw Rejection.LOST;
        }
        return sized ? region : region.withSize(picture.width(), picture.height());
    }

    /** WebGL 2, "Pixel store parameters for uploads from TexImageSource". */
    private void checkSelection(TexImageSource.Picture picture, ImageRegion region) {
        PixelStore.Packing unpack = pixelStore.unpack;
        checkOperation(
                !region.layered() || unpack.imageHeight == 0 || unpack.imageHeight >= region.height(),
                "the height exceeds the image height");
        long bottom = firstRow(region, Math.max(region.depth() - 1, 0)) + region.height();
        checkOperation(
                (long) unpack.skipPixels + region.width() <= picture.width() && bottom <= picture.height(),
                "the selected pixels reach outside the source");
    }

    /** The rectangle around all layers. One that is too large to express is outside any source. */
    private TexImageSource.Selection selection(ImageRegion region) {
        long top = firstRow(region, 0);
        long rows = firstRow(region, Math.max(region.depth() - 1, 0)) + region.height() - top;
        boolean fits = top >= 0 && top == (int) top && rows == (int) rows;
        return new TexImageSource.Selection(
                pixelStore.unpack.skipPixels, (int) top, region.width(), fits ? (int) rows : 0, pixelStore.flipY);
    }

    /** Where a layer starts in the picture, once that is flipped if it is to be. */
    private long firstRow(ImageRegion region, int layer) {
        PixelStore.Packing unpack = pixelStore.unpack;
        long layerRows = unpack.imageHeight > 0 ? unpack.imageHeight : region.height();
        return unpack.skipRows + (region.layered() ? ((long) unpack.skipImages + layer) * layerRows : 0);
    }

    private void send(TexImageSource.Picture picture, ImageStorage image, ImageRegion region, int format, int type) {
        if (region.isEmpty()) {
            return;
        }
        PixelStore store = pixelStore;
        boolean flipped = store.flipY && !picture.isBitmap();
        PixelData.Alpha alpha = picture.isBitmap() || picture.isPremultiplied() == store.premultiplyAlpha
                ? PixelData.Alpha.KEEP
                : store.premultiplyAlpha ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.DIVIDE;
        int pixelBytes = picture.format().packed().bytes();
        long stride = (long) picture.columns() * pixelBytes;
        for (int layer = 0; layer < region.depth(); layer++) {
            long row = flipped ? picture.height() - firstRow(region, layer) - region.height() : firstRow(region, layer);
            long start = (long) picture.indexOf(store.unpack.skipPixels, (int) row) * pixelBytes;
            PixelRows rows = new PixelRows(
                    (offset, address, length) -> picture.copyToMemory((int) offset, address, length),
                    start,
                    stride,
                    picture.format(),
                    flipped,
                    alpha);
            Image destination = new Image(image.surface(), region.z() + layer);
            if (image.format().isInteger()) {
                stage(rows, PixelFormat.RGBA8, PixelFormat.RGBA8UI, destination, region.area());
            } else if (Formats.isPackedShort(type)) {
                stage(rows, Formats.layout(format, type), Formats.layout(format, type), destination, region.area());
            } else if (image.format().encoding() == Encoding.SRGB && picture.format() != PixelFormat.RGBA8) {
                stage(rows, PixelFormat.RGBA8, PixelFormat.RGBA8, destination, region.area());
            } else {
                rows.upload(core.commands, destination, region.area());
            }
        }
    }

    /**
     * Converts to a page's layout and uploads that, for where it differs from converting straight to the surface: a
     * packed type must lose its precision, and integer and sRGB textures take the bytes as they are.
     */
    private void stage(PixelRows rows, PixelFormat written, PixelFormat read, Image destination, Rect area) {
        int rowBytes = area.width() * written.packed().bytes();
        ImageStorage surface =
                ImageStorage.create(core.allocator, Formats.sized(RGBA8), RGBA8, area.width(), area.height(), 1, 1);
        int buffer = core.allocator.createBuffer(rowBytes * area.height());
        Image staged = new Image(surface.surface(), 0);
        rows.upload(core.commands, staged, surface.area());
        core.commands.readPixelsToBuffer(
                staged, surface.area(), new PixelData(written, rowBytes, 0, false, PixelData.Alpha.KEEP), buffer, 0);
        core.commands.uploadFromBuffer(
                destination, area, 1, new PixelData(read, rowBytes, 0, false, PixelData.Alpha.KEEP), buffer, 0);
        core.allocator.deleteBuffer(buffer, rowBytes * area.height());
        ImageStorage.delete(core.allocator, surface);
    }
}
