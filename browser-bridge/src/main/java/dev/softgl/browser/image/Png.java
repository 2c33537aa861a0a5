package dev.softgl.browser.image;

/** What reading and writing share: the framing of chunks (section 5 of the standard), and numbers with the high byte first. */
final class Png {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    static final int IHDR = 0x49484452;
    static final int PLTE = 0x504c5445;
    static final int TRNS = 0x74524e53;
    static final int EXIF = 0x65584966;
    static final int IDAT = 0x49444154;
    static final int IEND = 0x49454e44;

    /** The length, type and checksum around a chunk's data. */
    static final int CHUNK_FRAME = 12;

    static final int FILTERS = 5;

    private Png() {}

    static int getInt(byte[] bytes, int at) {
        return bytes[at] << 24 | (bytes[at + 1] & 0xff) << 16 | (bytes[at + 2] & 0xff) << 8 | bytes[at + 3] & 0xff;
    }

    static int getShort(byte[] bytes, int at) {
        return (bytes[at] & 0xff) << 8 | bytes[at + 1] & 0xff;
    }

    /** Four letters as a word. */
    static int name(String letters) {
        return letters.charAt(0) << 24 | letters.charAt(1) << 16 | letters.charAt(2) << 8 | letters.charAt(3);
    }

    static void putInt(byte[] bytes, int at, int value) {
        for (int i = 0; i < 4; i++) {
            bytes[at + i] = (byte) (value >> 24 - 8 * i);
        }
    }

    /** What Paeth's filter expects a byte to be, from its unsigned neighbours. */
    static int paeth(int left, int above, int aboveLeft) {
        int fromLeft = Math.abs(above - aboveLeft);
        int fromAbove = Math.abs(left - aboveLeft);
        int fromCorner = Math.abs(left + above - 2 * aboveLeft);
        if (fromLeft <= fromAbove && fromLeft <= fromCorner) {
            return left;
        }
        return fromAbove <= fromCorner ? above : aboveLeft;
    }
}
