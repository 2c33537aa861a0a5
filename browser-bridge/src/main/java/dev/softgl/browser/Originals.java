package dev.softgl.browser;

import dev.softgl.browser.image.ColorProfile;
import dev.softgl.browser.image.ImageException;
import dev.softgl.browser.image.Original;
import dev.softgl.memory.Memory;
import dev.softgl.worker.wasm.Machine;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** The one image file that is open, with its pixels once they are decoded: the Java half of images/files.js. */
final class Originals {
    private static final int DISPLAY_P3 = 1;
    private static final int CONVERTED = 2;
    private static final int FAINT_COLORS = 4;
    private static final int PRECISION = 8;

    /** Null if the file cannot be read. */
    private static Original open;

    private static Original.Outcome outcome;

    private Originals() {}

    static void link() {}

    /** Opens the current buffer argument in place of the last file. With a length of 0, none is open. */
    @Export(name = "openOriginal")
    static void open(int length) {
        try {
            open = new Original(Pictures.openFile(length));
        } catch (ImageException e) {
            open = null;
        }
    }

    /** Improves on the drawn rectangle that JavaScript holds, and returns the ordinal of the outcome. */
    @Export(name = "restoreOriginal")
    static int restore(int imageWidth, int imageHeight, int x, int y, int width, int height, int flags) {
        Original.Area area = new Original.Area(imageWidth, imageHeight, x, y, width, height);
        Original.Wish wish = new Original.Wish(
                (flags & DISPLAY_P3) != 0 ? ColorProfile.DISPLAY_P3 : ColorProfile.SRGB,
                (flags & CONVERTED) != 0,
                (flags & FAINT_COLORS) != 0,
                (flags & PRECISION) != 0);
        outcome = Original.Outcome.DIFFERENT;
        if (open != null) {
            Pictures.withBlock(8 * width, address -> {
                try {
                    outcome = open.restore(new Rows(address), area, wish);
                } catch (ImageException e) {
                    open = null;
                }
            });
        }
        return outcome.ordinal();
    }

    /** Each row passes through one block of memory. */
    private record Rows(int address) implements Original.Drawing {
        @Override
        public void read(int row, int[] pixels) {
            readDrawn(row, address, 4 * pixels.length);
            Memory memory = Machine.heap().memory();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = memory.getInt(address + 4 * i);
            }
        }

        @Override
        public void write(int row, int[] words) {
            Pictures.store(words, address);
            writeRestored(row, address, 4 * words.length);
        }
    }

    @Import(module = "image", name = "readDrawn")
    private static native void readDrawn(int row, int address, int length);

    @Import(module = "image", name = "writeRestored")
    private static native void writeRestored(int row, int address, int length);
}
