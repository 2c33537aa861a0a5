package dev.softgl.webgl.internal;

import dev.softgl.command.Rect;

/**
 * One mipmap level of a texture or cube face, or the image of a renderbuffer.
 *
 * @param declared the internal format as the page named it, which may be unsized
 * @param samples 1 or more
 * @param surface the colours or the depths, or else the stencil values; 0 if a size is 0
 */
record Storage(
        InternalFormat format,
        int declared,
        int width,
        int height,
        int layers,
        int samples,
        int surface,
        int stencilSurface) {
    static long bytesOf(Storage storage) {
        return storage == null ? 0 : storage.bytes();
    }

    long bytes() {
        return format.bytes(width, height, layers, samples);
    }

    boolean isEmpty() {
        return surface == 0;
    }

    Rect area() {
        return new Rect(0, 0, width, height);
    }

    boolean matches(InternalFormat otherFormat, int otherWidth, int otherHeight, int otherLayers) {
        return format == otherFormat && width == otherWidth && height == otherHeight && layers == otherLayers;
    }
}
