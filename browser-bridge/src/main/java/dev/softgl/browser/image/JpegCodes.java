package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

/** A Huffman table. The codes of one length are consecutive numbers, in the order of their symbols (annex C). */
final class JpegCodes {
    private final int[] countsByLength = new int[16];
    private final byte[] symbols;

    JpegCodes(JpegInput input) throws ImageException {
        int total = 0;
        for (int i = 0; i < countsByLength.length; i++) {
            countsByLength[i] = input.readByte();
            total += countsByLength[i];
        }
        require(total <= 256, "a table has too many codes");
        symbols = new byte[total];
        for (int i = 0; i < total; i++) {
            symbols[i] = (byte) input.readByte();
        }
    }

    int readSymbol(JpegInput input) throws ImageException {
        int rank = 0;
        int shorter = 0;
        for (int count : countsByLength) {
            rank = rank << 1 | input.readBits(1);
            if (rank < count) {
                return symbols[shorter + rank] & 0xff;
            }
            rank -= count;
            shorter += count;
        }
        throw new ImageException("a code is not in its table");
    }
}
