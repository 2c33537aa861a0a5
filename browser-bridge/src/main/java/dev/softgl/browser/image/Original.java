package dev.softgl.browser.image;

/**
 * Recovers from an image's file what a 2D canvas loses of it: colours under low alpha, values before colour management,
 * and the low bits of deep channels. A server may answer differently the second time, so the file's pixels are used
 * only where they explain those that the browser drew.
 */
public final class Original {
    /** A rectangle of an image as the browser drew it, with straight alpha. */
    public interface Drawing {
        void read(int row, int[] pixels);

        /** Replaces a row. With {@link Outcome#DEEP}, a pixel has two words. */
        void write(int row, int[] words);
    }

    /** A rectangle of an image of some size. */
    public record Area(int imageWidth, int imageHeight, int x, int y, int width, int height) {}

    /**
     * @param space the one that the drawing is in
     * @param converted whether colours are wanted in that space, rather than as they are stored
     * @param faintColors whether the drawing has lost colours to alpha that are wanted
     * @param precision whether more than 8 bits of a channel are of use
     */
    public record Wish(ColorProfile space, boolean converted, boolean faintColors, boolean precision) {}

    public enum Outcome {
        /** The file has nothing better than the drawing. */
        NO_GAIN,
        /** The file is not the picture that was drawn. */
        DIFFERENT,
        /** The drawing's rows have been replaced. */
        RESTORED,
        /** As above, with 16 bits a channel. */
        DEEP
    }

    /** How far a premultiplied channel may be off when no colours were converted. */
    private static final int ROUNDING = 3;
    /** The same after a conversion, which each browser approximates in its own way; and the bound of the mean. */
    private static final int APPROXIMATION = 12;

    private static final int MEAN_APPROXIMATION = 2;

    private final ImageFile file;
    private final ColorProfile profile;
    private Bitmap bitmap;

    public Original(ImageFile file) {
        this.file = file;
        ColorProfile stated = file.profile();
        boolean isSrgb = stated != ColorProfile.UNKNOWN && new ColorTransform(stated, ColorProfile.SRGB).isNeutral();
        profile = isSrgb ? ColorProfile.SRGB : stated;
    }

    public Outcome restore(Drawing drawing, Area area, Wish wish) throws ImageException {
        boolean unknown = profile == ColorProfile.UNKNOWN;
        boolean unconverts = !wish.converted && profile != ColorProfile.SRGB;
        if (!unconverts && !wish.faintColors && !(wish.precision && file.isDeep())) {
            return Outcome.NO_GAIN;
        }
        if (bitmap == null) {
            bitmap = file.decode();
        }
        if (bitmap.width() != area.imageWidth || bitmap.height() != area.imageHeight) {
            return Outcome.DIFFERENT;
        }
        ColorTransform transform = unknown || profile == wish.space ? null : new ColorTransform(profile, wish.space);
        // A browser may ignore a profile. Where it makes next to no difference, a deep file keeps its low bits.
        boolean convertsFirst = transform != null && !file.isDeep();
        if (convertsFirst && explains(drawing, area, new Conversion(transform))) {
            return replace(drawing, area, wish.converted ? transform : null);
        }
        if (explains(drawing, area, new Copy())) {
            return replace(drawing, area, null);
        }
        if (transform != null && !convertsFirst && explains(drawing, area, new Conversion(transform))) {
            return replace(drawing, area, wish.converted ? transform : null);
        }
        if (unknown && explains(drawing, area, new AnyMapping())) {
            return wish.converted ? Outcome.NO_GAIN : replace(drawing, area, null);
        }
        return Outcome.DIFFERENT;
    }

    private boolean explains(Drawing drawing, Area area, Explanation explanation) {
        int[] stored = new int[area.width];
        int[] drawn = new int[area.width];
        for (int row = 0; row < area.height; row++) {
            bitmap.readRow(area.x, area.y + row, stored);
            drawing.read(row, drawn);
            if (!alphasAgree(stored, drawn) || !explanation.fits(stored, drawn)) {
                return false;
            }
        }
        return explanation.fitsOverall((long) area.width * area.height);
    }

    private boolean alphasAgree(int[] stored, int[] drawn) {
        int slack = bitmap.wordsPerPixel() - 1;
        int outside = 0;
        for (int i = 0; i < stored.length; i++) {
            int difference = (stored[i] >>> 24) - (drawn[i] >>> 24);
            outside |= slack - difference | slack + difference;
        }
        return outside >= 0;
    }

    private Outcome replace(Drawing drawing, Area area, ColorTransform transform) {
        int size = transform == null ? bitmap.wordsPerPixel() : 1;
        int[] words = new int[size * area.width];
        int[] drawn = new int[area.width];
        for (int row = 0; row < area.height; row++) {
            if (transform == null) {
                int first = size * ((area.y + row) * bitmap.width() + area.x);
                System.arraycopy(bitmap.words(), first, words, 0, words.length);
            } else {
                bitmap.readRow(area.x, area.y + row, words);
                drawing.read(row, drawn);
                convert(words, drawn, transform);
            }
            drawing.write(row, words);
        }
        return size == 1 ? Outcome.RESTORED : Outcome.DEEP;
    }

    /** An opaque pixel has lost nothing, and keeps the browser's conversion. */
    private static void convert(int[] stored, int[] drawn, ColorTransform transform) {
        for (int i = 0; i < stored.length; i++) {
            stored[i] = drawn[i] >>> 24 == 255 ? drawn[i] : transform.apply(stored[i]);
        }
    }

    /** A way in which the browser may have come from stored colours to drawn ones. */
    private interface Explanation {
        boolean fits(int[] stored, int[] drawn);

        default boolean fitsOverall(long pixels) {
            return true;
        }
    }

    private static final class Copy implements Explanation {
        @Override
        public boolean fits(int[] stored, int[] drawn) {
            int outside = 0;
            for (int i = 0; i < stored.length; i++) {
                outside |= 255 * ROUNDING - Pixels.distance(stored[i], drawn[i]) * (drawn[i] >>> 24);
            }
            return outside >= 0;
        }
    }

    private static final class Conversion implements Explanation {
        private final ColorTransform transform;
        private long total;

        Conversion(ColorTransform transform) {
            this.transform = transform;
        }

        @Override
        public boolean fits(int[] stored, int[] drawn) {
            int sum = 0;
            for (int i = 0; i < stored.length; i++) {
                int alpha = drawn[i] >>> 24;
                int error = Pixels.distance(transform.apply(stored[i]), drawn[i]) * alpha;
                if (error > 255 * MEAN_APPROXIMATION && alpha < 255) {
                    // Chromium converts what is left after premultiplying, and a steep curve magnifies that loss.
                    error = Math.min(error, Pixels.distance(transform.apply(faded(stored[i])), drawn[i]) * alpha);
                }
                if (error > 255 * APPROXIMATION) {
                    return false;
                }
                sum += error;
            }
            total += sum;
            return true;
        }

        private static int faded(int pixel) {
            int alpha = Math.max(1, pixel >>> 24);
            int premultiplied = Pixels.premultiply(pixel);
            int straight = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                straight |= ((premultiplied >> shift & 0xff) * 255 + alpha / 2) / alpha << shift;
            }
            return straight;
        }

        /** A few pixels say little about the mean, so one of them may be off by the full amount. */
        @Override
        public boolean fitsOverall(long pixels) {
            return total <= 255 * (MEAN_APPROXIMATION * pixels + APPROXIMATION);
        }
    }

    /** All that is known of an unknown profile is that it gives equal colours for equal values. */
    private static final class AnyMapping implements Explanation {
        private static final int SLOT_BITS = 16;

        private final int[] values = new int[1 << SLOT_BITS];
        private final int[] colors = new int[1 << SLOT_BITS];

        @Override
        public boolean fits(int[] stored, int[] drawn) {
            for (int i = 0; i < stored.length; i++) {
                int slot = stored[i] * 0x9e3779b1 >>> 32 - SLOT_BITS;
                if (values[slot] == stored[i] && Pixels.distance(colors[slot], drawn[i]) > APPROXIMATION) {
                    return false;
                }
                values[slot] = stored[i];
                colors[slot] = drawn[i];
            }
            return true;
        }
    }
}
