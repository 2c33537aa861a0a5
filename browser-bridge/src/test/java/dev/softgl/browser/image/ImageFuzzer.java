package dev.softgl.browser.image;

/** A target for Jazzer; docs/testing.md has the command. Any unchecked exception would be a trap in WebAssembly. */
public final class ImageFuzzer {
    private ImageFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) {
        decodes(file);
    }

    static boolean decodes(byte[] file) {
        try {
            ImageFile opened = ImageFile.open(file);
            new Original(opened);
            Bitmap bitmap = opened.decode();
            if (bitmap.words().length != bitmap.width() * bitmap.height() * bitmap.wordsPerPixel()) {
                throw new AssertionError("the pixels do not fill the bitmap");
            }
            return true;
        } catch (ImageException refused) {
            return false;
        }
    }
}
