package dev.softgl.browser.image;

/** How a camera says that its picture is to be shown: stored pixels are mirrored, and then rows become columns. */
record Orientation(boolean mirrorsX, boolean mirrorsY, boolean transposes) {
    static final Orientation UPRIGHT = new Orientation(false, false, false);

    private static final int TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    /** Looks in the first directory of an Exif segment, and gives {@code otherwise} if that has no orientation. */
    static Orientation read(JpegInput input, int end, Orientation otherwise) throws ImageException {
        int header = input.position() + 6;
        if (header + 8 > end || input.readShort() != ('E' << 8 | 'x')) {
            return otherwise;
        }
        input.moveTo(header);
        boolean reversed = input.readByte() == 'I';
        int directory = header + readShort(input, header + (reversed ? 4 : 6), reversed);
        int entries = directory + 2 <= end ? readShort(input, directory, reversed) : 0;
        for (int at = directory + 2; entries-- > 0 && at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
            int value = readShort(input, at + 8, reversed);
            if (readShort(input, at, reversed) == TAG && value >= 1 && value <= 8) {
                return new Orientation(
                        value == 2 || value == 3 || value >= 7,
                        value == 3 || value == 4 || value == 6 || value == 7,
                        value >= 5);
            }
        }
        return otherwise;
    }

    private static int readShort(JpegInput input, int at, boolean reversed) throws ImageException {
        input.moveTo(at);
        return reversed ? input.readByte() | input.readByte() << 8 : input.readShort();
    }

    /** Where a stored pixel goes. */
    int index(int x, int y, int width, int height) {
        int column = mirrorsX ? width - 1 - x : x;
        int row = mirrorsY ? height - 1 - y : y;
        return transposes ? column * height + row : row * width + column;
    }
}
