package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

/**
 * Undoes the filters of one row after another (section 9 of the standard). A row is held as units of up to four bytes,
 * first byte lowest, and each operation treats all the bytes of a unit at once.
 */
final class PngRow {
    /** Units of zero before a row, which stand for what lies left of it. */
    static final int MARGIN = 4;

    /** A 1 in each of four lanes of 16 bits, which leave room for sums of bytes. */
    private static final long ONES = 0x0001000100010001L;

    private static final long TOPS = ONES << 15;

    private final int unitBytes;
    private final int unitsPerPixel;
    private int[] units;
    private int[] above;

    PngRow(int bytes, int unitBytes, int unitsPerPixel) {
        this.unitBytes = unitBytes;
        this.unitsPerPixel = unitsPerPixel;
        units = new int[MARGIN + bytes / unitBytes];
        above = new int[units.length];
    }

    /** Takes the next row, which starts with the number of its filter and is followed by at least three bytes. */
    int[] next(byte[] data) throws ImageException {
        int filter = data[0];
        require(filter >= 0 && filter < Png.FILTERS, "unknown filter");
        int[] row = above;
        above = units;
        units = row;
        gather(data);
        switch (filter) {
            case 1 -> addNeighbours(row, unitsPerPixel);
            case 2 -> addNeighbours(above, 0);
            case 3 -> addMeans();
            case 4 -> addPaeth();
            default -> {}
        }
        return row;
    }

    private void gather(byte[] data) {
        int[] row = units;
        int step = unitBytes;
        int mask = -1 >>> 32 - 8 * step;
        for (int i = MARGIN, at = 1; i < row.length; i++, at += step) {
            row[i] = (data[at] & 0xff | (data[at + 1] & 0xff) << 8 | (data[at + 2] & 0xff) << 16 | data[at + 3] << 24)
                    & mask;
        }
    }

    private void addNeighbours(int[] neighbours, int back) {
        int[] row = units;
        for (int i = MARGIN; i < row.length; i++) {
            row[i] = add(row[i], neighbours[i - back]);
        }
    }

    private void addMeans() {
        int[] row = units;
        for (int i = MARGIN; i < row.length; i++) {
            int left = row[i - unitsPerPixel];
            row[i] = add(row[i], (left & above[i]) + (((left ^ above[i]) & 0xfefefefe) >>> 1));
        }
    }

    /**
     * Of left, above and corner, Paeth's choice is the one nearest to left + above - corner. With low and high for the
     * first two in order, that is high if 3 corner - left - above is at most low, else low if it is at least high.
     */
    private void addPaeth() {
        int[] row = units;
        int[] upper = above;
        for (int first = MARGIN; first < MARGIN + unitsPerPixel; first++) {
            long left = 0;
            long corner = 0;
            for (int i = first; i < row.length; i += unitsPerPixel) {
                long top = spread(upper[i]);
                long swap = (left ^ top) & atLeast(left, top);
                long low = left ^ swap;
                long high = top ^ swap;
                long choice = corner ^ (corner ^ low) & atLeast(3 * corner, left + top + high);
                choice ^= (choice ^ high) & atLeast(left + top + low, 3 * corner);
                left = choice + spread(row[i]) & 0xff * ONES;
                corner = top;
                row[i] = (int) (left | left >>> 24);
            }
        }
    }

    /** Adds bytes without carries between them. */
    private static int add(int first, int second) {
        return (first & 0x7f7f7f7f) + (second & 0x7f7f7f7f) ^ (first ^ second) & 0x80808080;
    }

    private static long spread(int unit) {
        return unit & 0xff00ffL | (unit & 0xff00ff00L) << 24;
    }

    /** A mask of the lanes in which the first is not less. */
    private static long atLeast(long first, long second) {
        long tops = (first | TOPS) - second & TOPS;
        return tops - (tops >>> 15);
    }
}
