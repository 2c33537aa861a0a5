package dev.softgl.browser.image;

/** Arithmetic on pixels of one word. It does not branch, since noise in a picture would defeat prediction. */
final class Pixels {
    private Pixels() {}

    /** To the range from 0 to {@code max}. */
    static int clamp(int value, int max) {
        int excess = (value & ~(value >> 31)) - max;
        return max + (excess & excess >> 31);
    }

    /** The largest difference of a colour channel. */
    static int distance(int first, int second) {
        return larger(
                difference(first, second, 0), larger(difference(first, second, 8), difference(first, second, 16)));
    }

    private static int difference(int first, int second, int shift) {
        int signed = (first >> shift & 0xff) - (second >> shift & 0xff);
        return (signed ^ signed >> 31) - (signed >> 31);
    }

    private static int larger(int first, int second) {
        int lead = first - second;
        return first - (lead & lead >> 31);
    }

    /** Red and blue share a multiplication. Each product is divided by 255 and rounded. */
    static int premultiply(int pixel) {
        int alpha = pixel >>> 24;
        int outer = (pixel & 0xff00ff) * alpha + 0x800080;
        int green = (pixel & 0xff00) * alpha + 0x8000;
        return (outer + (outer >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff
                | (green + (green >>> 8)) >>> 8 & 0xff00
                | alpha << 24;
    }
}
