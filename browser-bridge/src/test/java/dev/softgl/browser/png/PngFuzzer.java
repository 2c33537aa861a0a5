package dev.softgl.browser.png;

/** A target for Jazzer; docs/testing.md has the command. Any unchecked exception would be a trap in WebAssembly. */
public final class PngFuzzer {
    private PngFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) {
        decodes(file);
    }

    static boolean decodes(byte[] file) {
        try {
            Bitmap bitmap = PngDecoder.decode(file);
            if (bitmap.pixels().length != 4 * bitmap.width() * bitmap.height() * bitmap.bytesPerChannel()) {
                throw new AssertionError("the pixels do not fill the bitmap");
            }
            return true;
        } catch (PngException refused) {
            return false;
        }
    }
}
