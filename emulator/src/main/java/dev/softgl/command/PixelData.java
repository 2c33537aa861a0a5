package dev.softgl.command;

import dev.softgl.format.PixelFormat;

/**
 * A client's pixels, in the packed layout of a format. 8-bit values pass to and from sRGB surfaces unchanged.
 *
 * @param rowStride bytes from a row to the next; from a row of blocks, for a compressed format
 * @param layerStride bytes from a layer to the next
 * @param flipped whether the rows of each layer are in reverse order
 * @param alpha what is done to colours on their way
 */
public record PixelData(PixelFormat format, int rowStride, int layerStride, boolean flipped, Alpha alpha) {
    /** A change between straight and premultiplied colours. */
    public enum Alpha {
        KEEP,
        MULTIPLY,
        DIVIDE
    }

    /** The bytes from the first pixel to the end of the last. */
    public int span(int width, int height, int layers) {
        return width == 0 || height == 0 || layers == 0
                ? 0
                : (layers - 1) * layerStride + (format.blockRows(height) - 1) * rowStride + format.rowBytes(width);
    }
}
