package dev.softgl.browser.image;

/** The bytes are not an image file that can be decoded. */
public final class ImageException extends Exception {
    ImageException(String reason) {
        super(reason);
    }

    static void require(boolean condition, String reason) throws ImageException {
        if (!condition) {
            throw new ImageException(reason);
        }
    }
}
