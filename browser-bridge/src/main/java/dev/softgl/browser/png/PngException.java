package dev.softgl.browser.png;

/** The bytes are not a PNG file that can be decoded. */
public final class PngException extends Exception {
    PngException(String reason) {
        super(reason);
    }
}
