package dev.softgl.jvm.junit;

import dev.softgl.debug.PixelHistory;
import dev.softgl.jvm.host.JvmDebugger;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;

/** Where two images differ. A pixel that only one of them has differs. */
final class Difference {
    private static final int MARK = 0xffff0000;

    private final BufferedImage expected;
    private final BufferedImage actual;
    private final BufferedImage image;
    private int count;
    private Point first;
    private Rectangle bounds;
    private int largest;

    Difference(BufferedImage expected, BufferedImage actual) {
        this.expected = expected;
        this.actual = actual;
        int width = Math.max(expected.getWidth(), actual.getWidth());
        int height = Math.max(expected.getHeight(), actual.getHeight());
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                compare(x, y);
            }
        }
    }

    private void compare(int x, int y) {
        boolean inBoth = has(expected, x, y) && has(actual, x, y);
        int a = inBoth ? expected.getRGB(x, y) : 0;
        int b = inBoth ? actual.getRGB(x, y) : 0;
        if (inBoth && a == b) {
            int paleGrey = 192 + ((a >> 16 & 0xff) + (a >> 8 & 0xff) + (a & 0xff)) / 12;
            image.setRGB(x, y, 0xff000000 | paleGrey * 0x010101);
            return;
        }
        image.setRGB(x, y, MARK);
        count++;
        first = first == null ? new Point(x, y) : first;
        Rectangle pixel = new Rectangle(x, y, 1, 1);
        bounds = bounds == null ? pixel : bounds.union(pixel);
        for (int shift = 0; shift < 32; shift += 8) {
            largest = Math.max(largest, Math.abs((a >>> shift & 0xff) - (b >>> shift & 0xff)));
        }
    }

    private static boolean has(BufferedImage image, int x, int y) {
        return x < image.getWidth() && y < image.getHeight();
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The golden in pale grey, with what differs in red. */
    BufferedImage image() {
        return image;
    }

    String describe() {
        if (!size(expected).equals(size(actual))) {
            return "it is " + size(actual) + " instead of " + size(expected);
        }
        return count + " of " + image.getWidth() * image.getHeight() + " pixels differ, by up to " + largest
                + " of 255, from (" + bounds.x + ", " + bounds.y + ") to (" + (bounds.x + bounds.width - 1) + ", "
                + (bounds.y + bounds.height - 1) + ") counted from the top left";
    }

    /** What made the first pixel that differs, on lines of its own, if the frame's context can still say. */
    String explain() {
        PixelHistory history = has(actual, first.x, first.y) ? JvmDebugger.explain(actual, first.x, first.y) : null;
        return history == null ? "" : "\nThe first pixel that differs:\n" + history;
    }

    private static String size(BufferedImage image) {
        return image.getWidth() + "x" + image.getHeight();
    }
}
