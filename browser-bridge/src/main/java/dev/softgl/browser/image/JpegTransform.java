package dev.softgl.browser.image;

import java.util.Arrays;

/**
 * The inverse cosine transform of a block (A.3.3), down its columns and then along its rows. It is the factorisation of
 * Loeffler, Ligtenberg and Moschytz, with weights in units of 2^-13 and two extra bits between the passes.
 */
final class JpegTransform {
    /** Where each coefficient of the zig-zag sequence lies in a block's rows. */
    private static final int[] ZIGZAG = zigzag();

    private static final int COLUMN_SHIFT = 13 - 2;
    private static final int ROW_SHIFT = 13 + 2 + 3;

    private final int[] quantizer;
    private final int[] block = new int[64];

    JpegTransform(int[] quantizer) {
        this.quantizer = quantizer;
    }

    /** Takes the first {@code count} coefficients of a block, the rest being zero, and leaves zeros in their place. */
    void apply(short[] coefficients, int first, int count, byte[] samples, int corner, int stride) {
        int[] values = block;
        Arrays.fill(values, 0);
        int places = 0;
        for (int i = 0; i < count; i++) {
            int value = coefficients[first + i];
            coefficients[first + i] = 0;
            values[ZIGZAG[i]] = value * quantizer[i];
            places |= (value | -value) >> 31 & 1 << (ZIGZAG[i] & 7);
        }
        for (int column = 0; column < 8; column++) {
            if ((places >> column & 1) != 0) {
                transformLine(values, column, 8, COLUMN_SHIFT, 0);
            }
        }
        for (int row = 0, at = corner; row < 64; row += 8, at += stride) {
            int all = transformLine(values, row, 1, ROW_SHIFT, 128);
            for (int x = row; (all & ~0xff) != 0 && x < row + 8; x++) {
                values[x] = Pixels.clamp(values[x], 255);
            }
            for (int x = 0; x < 8; x++) {
                samples[at + x] = (byte) values[row + x];
            }
        }
    }

    /** Transforms eight values in place, adds an offset, and returns the union of the results' bits. */
    private static int transformLine(int[] values, int at, int step, int shift, int offset) {
        int base = (values[at] << 13) + (2 * offset + 1 << shift - 1);
        int middle = values[at + 4 * step] << 13;
        int f2 = values[at + 2 * step];
        int f6 = values[at + 6 * step];
        int wide = 10703 * f2 + 4433 * f6;
        int narrow = 4433 * f2 - 10704 * f6;

        int f1 = values[at + step];
        int f3 = values[at + 3 * step];
        int f5 = values[at + 5 * step];
        int f7 = values[at + 7 * step];
        int shared = 9633 * (f1 + f3 + f5 + f7);
        int with15 = shared - 3196 * (f1 + f5);
        int with37 = shared - 16069 * (f3 + f7);
        int with17 = -7373 * (f1 + f7);
        int with35 = -20995 * (f3 + f5);

        return butterfly(values, at, at + 7 * step, base + middle + wide, 12299 * f1 + with17 + with15, shift)
                | butterfly(
                        values, at + step, at + 6 * step, base - middle + narrow, 25172 * f3 + with35 + with37, shift)
                | butterfly(
                        values,
                        at + 2 * step,
                        at + 5 * step,
                        base - middle - narrow,
                        16819 * f5 + with35 + with15,
                        shift)
                | butterfly(
                        values, at + 3 * step, at + 4 * step, base + middle - wide, 2446 * f7 + with17 + with37, shift);
    }

    /** Even frequencies weigh the same in a sample and in its mirror image, and odd ones the opposite. */
    private static int butterfly(int[] values, int at, int mirrored, int even, int odd, int shift) {
        int sum = even + odd >> shift;
        int difference = even - odd >> shift;
        values[at] = sum;
        values[mirrored] = difference;
        return sum | difference;
    }

    private static int[] zigzag() {
        int[] order = new int[64];
        int count = 0;
        for (int diagonal = 0; diagonal < 15; diagonal++) {
            for (int i = Math.max(0, diagonal - 7); i <= Math.min(diagonal, 7); i++) {
                int row = diagonal % 2 == 0 ? diagonal - i : i;
                order[count++] = 8 * row + diagonal - row;
            }
        }
        return order;
    }
}
