package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

/** A Huffman table. The codes of one length are consecutive numbers, in the order of their symbols (annex C). */
final class JpegCodes {
    private static final int SHORT_BITS = 10;

    private final int[] countsByLength = new int[16];
    private final byte[] symbols;
    /** For each way that a short code can start the input: 256 times its length, plus its symbol. */
    private final int[] shortCodes = new int[1 << SHORT_BITS];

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
        for (int start = 0; start < shortCodes.length; start++) {
            shortCodes[start] = find(start << 16 - SHORT_BITS, SHORT_BITS);
        }
    }

    int readSymbol(JpegInput input) throws ImageException {
        int bits = input.peek();
        int code = shortCodes[bits >> 16 - SHORT_BITS];
        if (code == 0) {
            code = find(bits, 16);
            require(code != 0, "a code is not in its table");
        }
        input.skip(code >> 8);
        return code & 0xff;
    }

    /** The length and symbol of the code that 16 bits start with, or 0. */
    private int find(int bits, int maxLength) {
        int rank = 0;
        int shorter = 0;
        for (int length = 1; length <= maxLength; length++) {
            int count = countsByLength[length - 1];
            rank = rank << 1 | bits >> 16 - length & 1;
            if (rank < count) {
                return length << 8 | symbols[shorter + rank] & 0xff;
            }
            rank -= count;
            shorter += count;
        }
        return 0;
    }
}
