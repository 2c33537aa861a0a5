package dev.softgl.webgl.api;

import dev.softgl.format.PixelFormat;

/** An image, canvas, video, frame, bitmap or ImageData. */
public interface TexImageSource {
    /**
     * Gets the current picture. This may read the drawing buffer of any context, the caller's too. An exception of the
     * host's own, as for a tainted source, passes through the front, which has changed nothing by then.
     *
     * @param colorSpace the space to convert to, or null to leave the stored values as they are
     * @param premultiplied the form that the texture wants; a host that has the other form need not convert
     * @return null if the source is closed, detached or broken, which is INVALID_VALUE
     */
    Picture decode(String colorSpace, boolean premultiplied);

    /** The same, where only a rectangle will be used. The host may leave out the other pixels. */
    default Picture decode(String colorSpace, boolean premultiplied, Selection selection) {
        return decode(colorSpace, premultiplied);
    }

    /**
     * A rectangle of a source, not yet known to lie inside it.
     *
     * @param fromBottom whether y counts upwards, which it never does in a bitmap
     */
    record Selection(int x, int y, int width, int height, boolean fromBottom) {}

    /** Decoded pixels: rows without gaps, top row first. */
    interface Picture {
        int width();

        int height();

        /** The length of the rows that it holds. */
        default int columns() {
            return width();
        }

        /** The place of a selected pixel among those that it holds. */
        default int indexOf(int x, int y) {
            return y * width() + x;
        }

        /** RGBA8, RGBA16, RGBA16F or RGBA32F. */
        PixelFormat format();

        boolean isPremultiplied();

        /** True for an ImageBitmap, which ignores UNPACK_FLIP_Y_WEBGL and UNPACK_PREMULTIPLY_ALPHA_WEBGL. */
        boolean isBitmap();

        /** Copies a range of the pixels' bytes into the linear memory of the context's heap. */
        void copyToMemory(int byteOffset, int address, int length);

        /** Called once, when the front has done with the picture. */
        void release();
    }
}
