package dev.softgl.browser.image;

/** Rows of RGBA with straight alpha, top row first. A channel is one byte, or two with the low one first. */
public record Bitmap(int width, int height, int bytesPerChannel, byte[] pixels) {
    /** That of a texture. */
    static final int MAX_SIZE = 8192;

    /** The stored values of a PNG or JPEG file. */
    public static Bitmap decode(byte[] file) throws ImageException {
        return JpegDecoder.recognizes(file) ? JpegDecoder.decode(file) : PngDecoder.decode(file);
    }
}
