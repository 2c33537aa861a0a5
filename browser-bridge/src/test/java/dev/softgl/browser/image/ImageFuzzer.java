package dev.softgl.browser.image;

/** A target for Jazzer; docs/testing.md has the command. Any unchecked exception would be a trap in WebAssembly. */
public final class ImageFuzzer {
    private ImageFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) {
        decodes(file);
    }

    static boolean decodes(byte[] file) {
        try {
            Bitmap bitmap = Bitmap.decode(file);
            if (bitmap.pixels().length != 4 * bitmap.width() * bitmap.height() * bitmap.bytesPerChannel()) {
                throw new AssertionError("the pixels do not fill the bitmap");
            }
            return true;
        } catch (ImageException refused) {
            return false;
        }
    }
}
