package dev.softgl.command;

/**
 * A copy between images that converts, scales and resolves as glBlitFramebuffer does. The corners may be in any order
 * and lie anywhere; a pixel is left alone if its source is outside the source image. A copy to luminance takes red.
 *
 * @param clip the only pixels of the destination that may change
 * @param raw whether sRGB values pass as they are stored
 */
public record Blit(Image source, Corners from, Image destination, Corners to, Rect clip, boolean linear, boolean raw) {
    /** Two opposite corners. */
    public record Corners(int x0, int y0, int x1, int y1) {
        /** The pixels between them. One too large for an int is empty. */
        public Rect area() {
            return new Rect(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0), Math.abs(y1 - y0));
        }
    }

    /** The texels that it may read, if the source has them. A linear filter goes one beyond the corners. */
    public Rect reach() {
        int left = bound(Math.min(from.x0, from.x1));
        int bottom = bound(Math.min(from.y0, from.y1));
        return new Rect(
                left - 1,
                bottom - 1,
                bound(Math.max(from.x0, from.x1)) - left + 2,
                bound(Math.max(from.y0, from.y1)) - bottom + 2);
    }

    private static int bound(int coordinate) {
        return Math.max(0, Math.min(coordinate, Limits.MAX_SIZE));
    }

    public Blit clippedTo(Rect area) {
        return new Blit(source, from, destination, to, area, linear, raw);
    }

    /** An unscaled copy or resolve of an area to the position (x, y). */
    public static Blit copy(Image source, Rect area, Image destination, int x, int y) {
        Corners from = new Corners(area.x(), area.y(), area.x() + area.width(), area.y() + area.height());
        Corners to = new Corners(x, y, x + area.width(), y + area.height());
        return new Blit(source, from, destination, to, Rect.EVERYTHING, false, false);
    }
}
