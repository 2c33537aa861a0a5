package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

/** A position in a JPEG file, which has segments of whole bytes and, after each scan's header, coded bits. */
final class JpegInput {
    private static final int FIRST_RESTART = 0xd0;

    private final byte[] file;
    private int at;
    private int bits;
    private int bitCount;

    JpegInput(byte[] file) {
        this.file = file;
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    int readByte() throws ImageException {
        require(at >= 0 && at < file.length, "the file is cut short");
        return file[at++] & 0xff;
    }

    int readShort() throws ImageException {
        return readByte() << 8 | readByte();
    }

    /** Skips what is left of coded data. */
    int nextMarker() throws ImageException {
        bitCount = 0;
        int previous = 0;
        int current = readByte();
        while (previous != 0xff || current == 0 || current == 0xff) {
            previous = current;
            current = readByte();
        }
        return current;
    }

    void restart() throws ImageException {
        require((nextMarker() & ~7) == FIRST_RESTART, "a restart marker is missing");
    }

    /** At most 16. */
    int readBits(int count) throws ImageException {
        while (bitCount < count) {
            int next = readByte();
            require(next != 0xff || readByte() == 0, "a scan is cut short");
            bits = bits << 8 | next;
            bitCount += 8;
        }
        bitCount -= count;
        return bits >> bitCount & (1 << count) - 1;
    }

    /** A number of a size category (F.2.2.1): those whose first bit is clear are negative. */
    int readSigned(int size) throws ImageException {
        int value = readBits(size);
        return size == 0 || value >> size - 1 != 0 ? value : value + 1 - (1 << size);
    }
}
