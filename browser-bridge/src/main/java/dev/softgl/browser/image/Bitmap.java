package dev.softgl.browser.image;

/**
 * Rows of RGBA with straight alpha, top row first. A pixel is one word with red in its lowest byte; or, with 16 bits a
 * channel, two words with red and blue in their low halves.
 */
public record Bitmap(int width, int height, int wordsPerPixel, int[] words) {
    /** That of a texture. */
    static final int MAX_SIZE = 8192;

    static final int OPAQUE = 0xff000000;

    /** Copies part of a row as pixels of one word. */
    void readRow(int x, int y, int[] row) {
        int first = y * width + x;
        if (wordsPerPixel == 1) {
            System.arraycopy(words, first, row, 0, row.length);
            return;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = highBytes(words[2 * (first + i)]) | highBytes(words[2 * (first + i) + 1]) << 16;
        }
    }

    private static int highBytes(int word) {
        return word >> 8 & 0xff | word >> 16 & 0xff00;
    }
}
