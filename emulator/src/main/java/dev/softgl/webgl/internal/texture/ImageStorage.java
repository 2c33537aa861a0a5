package dev.softgl.webgl.internal.texture;

import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.internal.core.Allocator;

/**
 * One mipmap level of a texture or cube face, or the image of a renderbuffer.
 *
 * @param declared the internal format as the page named it, which may be unsized
 * @param samples 1 or more
 * @param surface the colours or the depths, or else the stencil values; 0 if a size is 0
 */
public record ImageStorage(
        InternalFormat format,
        int declared,
        int width,
        int height,
        int layers,
        int samples,
        int surface,
        int stencilSurface) {

    public static ImageStorage create(
            Allocator allocator, InternalFormat format, int declared, int width, int height, int layers, int samples) {
        long size = format.bytes(width, height, layers, samples);
        int surface = size == 0 ? 0 : allocator.createSurface(format.pixels, width, height, layers, samples);
        int stencil = size == 0 || !format.hasStencil()
                ? 0
                : format.hasDepth()
                        ? allocator.createSurface(PixelFormat.STENCIL8, width, height, layers, samples)
                        : surface;
        allocator.charge(size);
        return new ImageStorage(format, declared, width, height, layers, samples, surface, stencil);
    }

    /** Ignores null. */
    public static void delete(Allocator allocator, ImageStorage storage) {
        if (storage != null && !storage.isEmpty()) {
            allocator.deleteSurface(storage.surface());
            if (storage.stencilSurface() != 0 && storage.stencilSurface() != storage.surface()) {
                allocator.deleteSurface(storage.stencilSurface());
            }
            allocator.charge(-storage.bytes());
        }
    }

    public static long bytesOf(ImageStorage storage) {
        return storage == null ? 0 : storage.bytes();
    }

    long bytes() {
        return format.bytes(width, height, layers, samples);
    }

    public boolean isEmpty() {
        return surface == 0;
    }

    public Rect area() {
        return new Rect(0, 0, width, height);
    }

    public boolean matches(InternalFormat otherFormat, int otherWidth, int otherHeight, int otherLayers) {
        return format == otherFormat && width == otherWidth && height == otherHeight && layers == otherLayers;
    }
}
