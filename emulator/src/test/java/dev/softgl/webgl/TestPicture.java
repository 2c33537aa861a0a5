package dev.softgl.webgl;

import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.TexImageSource;

/** A decoded RGBA8 picture. */
record TestPicture(TypedArray pixels, int width, int height, boolean isPremultiplied, boolean isBitmap)
        implements TexImageSource, TexImageSource.Picture {
    @Override
    public Picture decode(String colorSpace, boolean premultiplied) {
        return this;
    }

    @Override
    public PixelFormat format() {
        return PixelFormat.RGBA8;
    }

    @Override
    public void copyToMemory(int byteOffset, int address, int length) {
        pixels.copyToMemory(byteOffset, address, length);
    }

    @Override
    public void release() {}
}
