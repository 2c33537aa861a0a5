package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ArrayBufferView;

/** texImage and texSubImage from typed arrays and pixel buffers. */
final class Uploads {
    private final Gl gl;

    /** Checked pixels that are ready to go to an image. */
    private interface Pixels {
        void sendTo(int surface, PixelFormat layout);
    }

    Uploads(Gl gl) {
        this.gl = gl;
    }

    /** The view may be null. */
    void image(Region region, int declared, int border, int format, int type, ArrayBufferView view, long first) {
        checkNoUnpackBuffer();
        Texture texture = gl.textureImages.textureOf(region);
        InternalFormat internal = checkImage(texture, region, declared, border, format, type);
        Pixels pixels = view == null ? null : fromView(region, format, type, view, first);
        checkOperation(view == null || gl.webgl2 || internal.isColor(), "a depth texture cannot be uploaded");
        Storage image = gl.textureImages.define(texture, region, internal, declared, view != null);
        if (view != null) {
            send(pixels, image, region, format, type);
        }
    }

    void subImage(Region region, int format, int type, ArrayBufferView view, long first) {
        checkNoUnpackBuffer();
        Texture texture = gl.textureImages.textureOf(region);
        checkEnum(type != FLOAT_32_UNSIGNED_INT_24_8_REV, "no array holds this type");
        checkValue(view != null, "the pixels are null");
        Storage image = checkSubImage(texture, region, format, type);
        send(fromView(region, format, type, view, first), image, region, format, type);
    }

    void imageFromBuffer(Region region, int declared, int border, int format, int type, long offset) {
        Texture texture = gl.textureImages.textureOf(region);
        Buffer buffer = gl.buffers.forAccess(PIXEL_UNPACK_BUFFER);
        InternalFormat internal = checkImage(texture, region, declared, border, format, type);
        Pixels pixels = fromBuffer(region, format, type, buffer, offset);
        send(pixels, gl.textureImages.define(texture, region, internal, declared, true), region, format, type);
    }

    void subImageFromBuffer(Region region, int format, int type, long offset) {
        Texture texture = gl.textureImages.textureOf(region);
        Buffer buffer = gl.buffers.forAccess(PIXEL_UNPACK_BUFFER);
        Storage image = checkSubImage(texture, region, format, type);
        send(fromBuffer(region, format, type, buffer, offset), image, region, format, type);
    }

    void checkNoUnpackBuffer() {
        checkOperation(
                !gl.webgl2 || gl.buffers.at(PIXEL_UNPACK_BUFFER) == null, "a buffer is bound to PIXEL_UNPACK_BUFFER");
    }

    InternalFormat checkImage(Texture texture, Region region, int declared, int border, int format, int type) {
        InternalFormat internal = Formats.forUpload(gl, declared, format, type);
        gl.textureImages.checkSize(region, border);
        gl.textureImages.checkDefinable(texture, region, internal);
        return internal;
    }

    Storage checkSubImage(Texture texture, Region region, int format, int type) {
        Formats.checkTransfer(gl, format, type);
        Storage image = gl.textureImages.existing(texture, region);
        checkOperation(!image.format().isCompressed(), "the texture is compressed");
        InternalFormat internal = Formats.forUpload(gl, image.declared(), format, type);
        checkOperation(gl.webgl2 || internal == image.format(), "the type is not the one that the image was made with");
        checkOperation(gl.webgl2 || internal.isColor(), "a depth texture cannot be uploaded");
        TextureImages.checkInside(image, region);
        return image;
    }

    private Pixels fromView(Region region, int format, int type, ArrayBufferView view, long first) {
        PixelStore store = gl.pixelStore;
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
                new Rows(
                                view::copyToMemory,
                                start,
                                span.rowStride(),
                                layout,
                                store.flipY,
                                multiply ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.KEEP)
                        .upload(gl.commands, new Image(surface, region.z() + layer), region.area());
            }
        };
    }

    private Pixels fromBuffer(Region region, int format, int type, Buffer buffer, long offset) {
        checkValue(offset >= 0, "negative offset");
        checkUnchanged();
        checkOperation(offset % Formats.typeBytes(type) == 0, "the offset is not a multiple of the type's size");
        PixelStore.Span span = span(region, format, type);
        checkOperation(span.end() <= buffer.size - offset, "the buffer is too short");
        return (surface, layout) -> gl.commands.uploadFromBuffer(
                new Image(surface, region.z()), region.area(), region.depth(), span.data(layout), buffer.number, (int)
                        (offset + span.start()));
    }

    private void checkUnchanged() {
        checkOperation(
                !gl.pixelStore.flipY && !gl.pixelStore.premultiplyAlpha,
                "this kind of upload cannot flip or premultiply");
    }

    private PixelStore.Span span(Region region, int format, int type) {
        return gl.pixelStore.unpack.span(
                Formats.layout(format, type).packed().bytes(),
                region.width(),
                region.height(),
                region.depth(),
                region.layered());
    }

    private static void send(Pixels pixels, Storage image, Region region, int format, int type) {
        if (!region.isEmpty()) {
            PixelFormat layout = Formats.layout(format, type);
            pixels.sendTo(image.surface(), layout);
            if (image.format().hasStencil()) {
                pixels.sendTo(image.stencilSurface(), Formats.stencilLayout(layout));
            }
        }
    }
}
