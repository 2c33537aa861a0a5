package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TextureHalfFloat.HALF_FLOAT_OES;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.TexImageSource;

/** texImage and texSubImage from images, canvases, videos and bitmaps. */
final class PictureUploads {
    private final Gl gl;

    PictureUploads(Gl gl) {
        this.gl = gl;
    }

    /** The region takes the picture's size unless it is {@code sized}. */
    void image(Region given, boolean sized, int declared, int border, int format, int type, TexImageSource source) {
        TexImageSource.Picture picture = decode(source);
        try {
            Region region = select(picture, given, sized);
            Texture texture = gl.textureImages.textureOf(region);
            InternalFormat internal = gl.uploads.checkImage(texture, region, declared, border, format, type);
            checkConvertible(internal, type);
            checkSelection(picture, region);
            send(picture, gl.textureImages.define(texture, region, internal, declared, true), region, format, type);
        } finally {
            picture.release();
        }
    }

    void subImage(Region given, boolean sized, int format, int type, TexImageSource source) {
        TexImageSource.Picture picture = decode(source);
        try {
            Region region = select(picture, given, sized);
            Storage image = gl.uploads.checkSubImage(gl.textureImages.textureOf(region), region, format, type);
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
    private TexImageSource.Picture decode(TexImageSource source) {
        gl.uploads.checkNoUnpackBuffer();
        boolean convert = gl.pixelStore.colorSpaceConversion != NONE;
        TexImageSource.Picture picture =
                source.decode(convert ? gl.context.unpackColorSpace : null, gl.pixelStore.premultiplyAlpha);
        checkValue(picture != null, "the source has no pixels");
        return picture;
    }

    private Region select(TexImageSource.Picture picture, Region region, boolean sized) {
        // Decoding this context's own canvas runs its draws, one of which may have lost it.
        if (gl.context.current() != gl) {
            throw Rejection.LOST;
        }
        return sized ? region : region.withSize(picture.width(), picture.height());
    }

    /** WebGL 2, "Pixel store parameters for uploads from TexImageSource". */
    private void checkSelection(TexImageSource.Picture picture, Region region) {
        PixelStore.Packing unpack = gl.pixelStore.unpack;
        checkOperation(
                !region.layered() || unpack.imageHeight == 0 || unpack.imageHeight >= region.height(),
                "the height exceeds the image height");
        long bottom = firstRow(region, Math.max(region.depth() - 1, 0)) + region.height();
        checkOperation(
                (long) unpack.skipPixels + region.width() <= picture.width() && bottom <= picture.height(),
                "the selected pixels reach outside the source");
    }

    /** Where a layer starts in the picture, once that is flipped if it is to be. */
    private long firstRow(Region region, int layer) {
        PixelStore.Packing unpack = gl.pixelStore.unpack;
        long layerRows = unpack.imageHeight > 0 ? unpack.imageHeight : region.height();
        return unpack.skipRows + (region.layered() ? ((long) unpack.skipImages + layer) * layerRows : 0);
    }

    private void send(TexImageSource.Picture picture, Storage image, Region region, int format, int type) {
        if (region.isEmpty()) {
            return;
        }
        PixelStore store = gl.pixelStore;
        boolean flipped = store.flipY && !picture.isBitmap();
        PixelData.Alpha alpha = picture.isBitmap() || picture.isPremultiplied() == store.premultiplyAlpha
                ? PixelData.Alpha.KEEP
                : store.premultiplyAlpha ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.DIVIDE;
        int pixelBytes = picture.format().packed().bytes();
        long stride = (long) picture.width() * pixelBytes;
        for (int layer = 0; layer < region.depth(); layer++) {
            long row = flipped ? picture.height() - firstRow(region, layer) - region.height() : firstRow(region, layer);
            long start = row * stride + (long) store.unpack.skipPixels * pixelBytes;
            Rows rows = new Rows(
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
                rows.upload(gl.commands, destination, region.area());
            }
        }
    }

    /**
     * Converts to a page's layout and uploads that, for where it differs from converting straight to the surface: a
     * packed type must lose its precision, and integer and sRGB textures take the bytes as they are.
     */
    private void stage(Rows rows, PixelFormat written, PixelFormat read, Image destination, Rect area) {
        int rowBytes = area.width() * written.packed().bytes();
        Storage surface = gl.resources.createStorage(Formats.sized(RGBA8), RGBA8, area.width(), area.height(), 1, 1);
        int buffer = gl.resources.createBuffer(rowBytes * area.height());
        Image staged = new Image(surface.surface(), 0);
        rows.upload(gl.commands, staged, surface.area());
        gl.commands.readPixelsToBuffer(
                staged, surface.area(), new PixelData(written, rowBytes, 0, false, PixelData.Alpha.KEEP), buffer, 0);
        gl.commands.uploadFromBuffer(
                destination, area, 1, new PixelData(read, rowBytes, 0, false, PixelData.Alpha.KEEP), buffer, 0);
        gl.resources.deleteBuffer(buffer, rowBytes * area.height());
        gl.resources.deleteStorage(surface);
    }
}
