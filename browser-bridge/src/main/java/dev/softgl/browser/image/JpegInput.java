package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

import java.util.Arrays;

/** A position in a JPEG file, which has segments of whole bytes and, after each scan's header, coded bits. */
final class JpegInput {
    private static final int FIRST_RESTART = 0xd0;

    private final byte[] file;
    private int at;
    private long bits;
    private int bitCount;
    /** How many of the buffered bits stand in for those past the end of the coded data. */
    private int padding;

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

    byte[] readUpTo(int end) throws ImageException {
        require(at <= end && end <= file.length, "the file is cut short");
        return Arrays.copyOfRange(file, at, end);
    }

    /** Passes a text, if it is next. */
    boolean skips(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at + i >= file.length || file[at + i] != text.charAt(i)) {
                return false;
            }
        }
        at += text.length();
        return true;
    }

    /** Skips what is left of coded data. */
    int nextMarker() throws ImageException {
        bitCount = 0;
        padding = 0;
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

    /** The next 16 coded bits, without passing them. */
    int peek() {
        if (bitCount < 16) {
            fill();
        }
        return (int) (bits >> bitCount - 16) & 0xffff;
    }

    /** Passes some of the bits that were peeked at. */
    void skip(int count) {
        bitCount -= count;
    }

    /** Stops at a marker. In coded data, a byte of all ones is followed by a zero. */
    private void fill() {
        byte[] bytes = file;
        long buffer = bits;
        int next = at;
        int count = bitCount;
        for (; count <= 56; count += 8) {
            buffer <<= 8;
            if (next + 1 < bytes.length && (bytes[next] != -1 || bytes[next + 1] == 0)) {
                buffer |= bytes[next] & 0xff;
                next += bytes[next] == -1 ? 2 : 1;
            } else {
                padding += 8;
            }
        }
        bits = buffer;
        at = next;
        bitCount = count;
    }

    void checkNotPastData() throws ImageException {
        require(padding <= bitCount, "a scan is cut short");
    }

    /** At most 16. */
    int readBits(int count) {
        int value = peek() >> 16 - count;
        skip(count);
        return value;
    }

    /** A number of a size category (F.2.2.1): those whose first bit is clear are negative. */
    int readSigned(int size) {
        int value = readBits(size);
        return value + ((2 * value - (1 << size)) >> 31 & 1 - (1 << size));
    }
}
