package dev.softgl.browser.image;

/** A PNG or JPEG file, of which only what precedes the pixels has been read. */
public interface ImageFile {
    static ImageFile open(byte[] file) throws ImageException {
        return JpegDecoder.recognizes(file) ? new JpegDecoder(file) : new PngDecoder(file);
    }

    /** Whether a channel has 16 bits. */
    boolean isDeep();

    ColorProfile profile();

    /** The stored values, turned as the file says. It can be called once. */
    Bitmap decode() throws ImageException;
}
