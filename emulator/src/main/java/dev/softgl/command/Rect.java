package dev.softgl.command;

/** Pixels of a surface. Row 0 is the first in memory, which GL calls the bottom. */
public record Rect(int x, int y, int width, int height) {
    public static final Rect EVERYTHING = new Rect(0, 0, Limits.MAX_SIZE, Limits.MAX_SIZE);

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public boolean contains(Rect other) {
        return other.isEmpty() || intersect(other).equals(other);
    }

    /** The common pixels, for any operands. */
    public Rect intersect(Rect other) {
        int left = Math.max(x, other.x);
        int bottom = Math.max(y, other.y);
        long right = Math.min((long) x + width, (long) other.x + other.width);
        long top = Math.min((long) y + height, (long) other.y + other.height);
        return new Rect(left, bottom, (int) Math.max(0, right - left), (int) Math.max(0, top - bottom));
    }
}
