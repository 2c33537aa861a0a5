package dev.softgl.browser.image;

/** One channel of a JPEG file: its blocks of coefficients, and the samples that they become. */
final class JpegComponent {
    final int id;
    /** Its blocks across and down a minimum coded unit. */
    final int across;

    final int down;
    /** If so, all blocks are kept until the last scan. Otherwise each is transformed as soon as it has been read. */
    final boolean isProgressive;

    /** In samples, without padding. */
    int width;

    int height;
    int blocksInRow;
    /** 64 a block, in zig-zag order. */
    short[] coefficients;

    /** The state of the current scan. */
    JpegCodes dcCodes;

    JpegCodes acCodes;
    int previousDc;

    private final JpegTransform transform;
    private int blocksInColumn;
    private int maxAcross;
    private int maxDown;
    private byte[] samples;

    JpegComponent(int id, int across, int down, int[] quantizer, boolean isProgressive) {
        this.id = id;
        this.across = across;
        this.down = down;
        this.isProgressive = isProgressive;
        transform = new JpegTransform(quantizer);
    }

    static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    void measure(int imageWidth, int imageHeight, int mostAcross, int mostDown) {
        maxAcross = mostAcross;
        maxDown = mostDown;
        width = divideUp(imageWidth * across, maxAcross);
        height = divideUp(imageHeight * down, maxDown);
        blocksInRow = across * divideUp(imageWidth, 8 * maxAcross);
        blocksInColumn = down * divideUp(imageHeight, 8 * maxDown);
    }

    void allocate() {
        samples = new byte[64 * blocksInRow * blocksInColumn];
        coefficients = new short[isProgressive ? samples.length : 64];
    }

    /** Makes the samples of the block at (x, y) from {@code count} coefficients, and zeroes those. */
    void transform(int x, int y, int first, int count) {
        transform.apply(coefficients, first, count, samples, 64 * y * blocksInRow + 8 * x, 8 * blocksInRow);
    }

    /** Called after the last scan. */
    void finish() {
        for (int block = 0; isProgressive && block < blocksInRow * blocksInColumn; block++) {
            transform(block % blocksInRow, block / blocksInRow, 64 * block, 64);
        }
        coefficients = null;
    }

    /**
     * Its values at a row of the image's pixels, into an array with one element to spare. Where it has half as many
     * samples, the nearer one weighs three quarters, and the rounding alternates. Other ratios repeat samples.
     */
    void readRow(int y, int[] row) {
        int line = y * down / maxDown;
        int near = 8 * blocksInRow * line;
        boolean halfDown = 2 * down == maxDown;
        int far = halfDown ? 8 * blocksInRow * Pixels.clamp(line + 2 * (y & 1) - 1, height - 1) : near;
        if (2 * across == maxAcross && width > 2 && (halfDown || down == maxDown)) {
            widen(near, far, halfDown ? 8 : 4, halfDown ? 7 : 8, row);
        } else if (across == maxAcross) {
            blend(near, far, 1 + (y & 1), row);
        } else {
            for (int x = 0; x < row.length - 1; x++) {
                row[x] = samples[near + x * across / maxAcross] & 0xff;
            }
        }
    }

    private void blend(int near, int far, int bias, int[] row) {
        byte[] from = samples;
        if (near == far) {
            for (int x = 0; x < row.length - 1; x++) {
                row[x] = from[near + x] & 0xff;
            }
            return;
        }
        for (int x = 0; x < row.length - 1; x++) {
            row[x] = 3 * (from[near + x] & 0xff) + (from[far + x] & 0xff) + bias >> 2;
        }
    }

    private void widen(int near, int far, int evenBias, int oddBias, int[] row) {
        byte[] from = samples;
        int left = 3 * (from[near] & 0xff) + (from[far] & 0xff);
        row[0] = 4 * left + evenBias >> 4;
        for (int x = 1; x < width; x++) {
            int right = 3 * (from[near + x] & 0xff) + (from[far + x] & 0xff);
            row[2 * x - 1] = 3 * left + right + oddBias >> 4;
            row[2 * x] = 3 * right + left + evenBias >> 4;
            left = right;
        }
        row[2 * width - 1] = 4 * left + oddBias >> 4;
    }
}
