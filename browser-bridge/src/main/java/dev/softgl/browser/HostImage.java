package dev.softgl.browser;

import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.TexImageSource;
import org.teavm.interop.Import;

/** The image source of the current call, and its pixels once JavaScript has decoded them. */
final class HostImage implements TexImageSource, TexImageSource.Picture {
    static final HostImage CURRENT = new HostImage();

    private static final int VALID = 1;
    private static final int PREMULTIPLIED = 2;
    private static final int BITMAP = 4;
    private static final int SHORTS = 8;
    private static final int HALF_FLOATS = 16;

    private int flags;

    private HostImage() {}

    @Override
    public Picture decode(String colorSpace, boolean premultiplied) {
        Results.string(colorSpace);
        flags = decodeImage(premultiplied);
        return (flags & VALID) == 0 ? null : this;
    }

    @Override
    public Picture decode(String colorSpace, boolean premultiplied, Selection selection) {
        select(selection.x(), selection.y(), selection.width(), selection.height(), selection.fromBottom());
        return decode(colorSpace, premultiplied);
    }

    @Override
    public int columns() {
        return imageColumns();
    }

    @Override
    public int indexOf(int x, int y) {
        return imageIndexOf(x, y);
    }

    @Override
    public int width() {
        return imageWidth();
    }

    @Override
    public int height() {
        return imageHeight();
    }

    @Override
    public PixelFormat format() {
        if ((flags & HALF_FLOATS) != 0) {
            return PixelFormat.RGBA16F;
        }
        return (flags & SHORTS) != 0 ? PixelFormat.RGBA16 : PixelFormat.RGBA8;
    }

    @Override
    public boolean isPremultiplied() {
        return (flags & PREMULTIPLIED) != 0;
    }

    @Override
    public boolean isBitmap() {
        return (flags & BITMAP) != 0;
    }

    @Override
    public void copyToMemory(int byteOffset, int address, int length) {
        readImage(byteOffset, address, length);
    }

    @Override
    public void release() {
        releaseImage();
    }

    @Import(module = "image", name = "select")
    private static native void select(int x, int y, int width, int height, boolean fromBottom);

    @Import(module = "image", name = "columns")
    private static native int imageColumns();

    @Import(module = "image", name = "indexOf")
    private static native int imageIndexOf(int x, int y);

    @Import(module = "image", name = "decode")
    private static native int decodeImage(boolean premultiplied);

    @Import(module = "image", name = "width")
    private static native int imageWidth();

    @Import(module = "image", name = "height")
    private static native int imageHeight();

    @Import(module = "image", name = "read")
    private static native void readImage(int byteOffset, int address, int length);

    @Import(module = "image", name = "release")
    private static native void releaseImage();
}
