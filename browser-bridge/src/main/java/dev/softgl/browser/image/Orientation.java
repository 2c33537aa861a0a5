package dev.softgl.browser.image;

/** How a camera says that its picture is to be shown: stored pixels are mirrored, and then rows become columns. */
record Orientation(boolean mirrorsX, boolean mirrorsY, boolean transposes) {
    static final Orientation UPRIGHT = new Orientation(false, false, false);

    private static final int TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    /** Looks in the first directory of Exif data, which starts with its byte order. */
    static Orientation read(byte[] exif) {
        if (exif.length < 8) {
            return UPRIGHT;
        }
        int directory = exif[0] == 'I' ? Integer.reverseBytes(Png.getInt(exif, 4)) : Png.getInt(exif, 4);
        int entries = directory >= 0 && directory <= exif.length - 2 ? getShort(exif, directory) : 0;
        for (int at = directory + 2; entries-- > 0 && at + ENTRY_BYTES <= exif.length; at += ENTRY_BYTES) {
            int value = getShort(exif, at + 8);
            if (getShort(exif, at) == TAG && value >= 1 && value <= 8) {
                return new Orientation(
                        value == 2 || value == 3 || value >= 7,
                        value == 3 || value == 4 || value == 6 || value == 7,
                        value >= 5);
            }
        }
        return UPRIGHT;
    }

    private static int getShort(byte[] exif, int at) {
        int value = Png.getShort(exif, at);
        return exif[0] == 'I' ? Integer.reverseBytes(value) >>> 16 : value;
    }

    Bitmap apply(Bitmap stored) {
        if (!mirrorsX && !mirrorsY && !transposes) {
            return stored;
        }
        int[] shown = new int[stored.words().length];
        for (int y = 0; y < stored.height(); y++) {
            moveRow(stored, y, shown);
        }
        return transposes
                ? new Bitmap(stored.height(), stored.width(), stored.wordsPerPixel(), shown)
                : new Bitmap(stored.width(), stored.height(), stored.wordsPerPixel(), shown);
    }

    private void moveRow(Bitmap stored, int y, int[] shown) {
        int width = stored.width();
        int size = stored.wordsPerPixel();
        int row = mirrorsY ? stored.height() - 1 - y : y;
        for (int x = 0; x < width; x++) {
            int column = mirrorsX ? width - 1 - x : x;
            int place = transposes ? column * stored.height() + row : row * width + column;
            for (int i = 0; i < size; i++) {
                shown[size * place + i] = stored.words()[size * (y * width + x) + i];
            }
        }
    }
}
