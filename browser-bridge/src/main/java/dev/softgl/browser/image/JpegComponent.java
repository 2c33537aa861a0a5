package dev.softgl.browser.image;

/** One channel of a JPEG file: blocks of coefficients while scans are read, and then samples. */
final class JpegComponent {
    /** Where each coefficient of the zig-zag sequence lies in a block's rows. */
    private static final int[] ZIGZAG = zigzag();
    /** At 8 x + u: the weight of frequency u in sample x (A.3.3). */
    private static final float[] COSINES = cosines();

    final int id;
    /** Its blocks across and down a minimum coded unit. */
    final int across;

    final int down;
    final int quantizer;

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

    private float stepX;
    private float stepY;
    private byte[] samples;

    JpegComponent(int id, int across, int down, int quantizer) {
        this.id = id;
        this.across = across;
        this.down = down;
        this.quantizer = quantizer;
    }

    static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    static byte toByte(float value) {
        return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }

    void allocate(int imageWidth, int imageHeight, int maxAcross, int maxDown) {
        stepX = (float) across / maxAcross;
        stepY = (float) down / maxDown;
        width = divideUp(imageWidth * across, maxAcross);
        height = divideUp(imageHeight * down, maxDown);
        blocksInRow = across * divideUp(imageWidth, 8 * maxAcross);
        coefficients = new short[64 * blocksInRow * down * divideUp(imageHeight, 8 * maxDown)];
    }

    /** The inverse cosine transform of each block: along its rows, and then down its columns. */
    void transform(int[] steps) {
        samples = new byte[coefficients.length];
        float[] rows = new float[64];
        for (int block = 0; block < coefficients.length / 64; block++) {
            int usedRows = 0;
            for (int i = 0; i < 64; i++) {
                rows[i] = 0;
            }
            for (int i = 0; i < 64; i++) {
                float value = (float) coefficients[64 * block + i] * steps[i];
                for (int x = 0; x < 8 && value != 0; x++) {
                    rows[(ZIGZAG[i] & ~7) + x] += value * COSINES[8 * x + (ZIGZAG[i] & 7)];
                    usedRows = Math.max(usedRows, ZIGZAG[i] / 8 + 1);
                }
            }
            int corner = block / blocksInRow * blocksInRow * 64 + block % blocksInRow * 8;
            for (int y = 0; y < 8; y++) {
                for (int x = 0; x < 8; x++) {
                    float sum = 128;
                    for (int v = 0; v < usedRows; v++) {
                        sum += rows[8 * v + x] * COSINES[8 * y + v];
                    }
                    samples[corner + 8 * blocksInRow * y + x] = toByte(sum);
                }
            }
        }
        coefficients = null;
    }

    /** Its values at the centres of a row of the image's pixels, interpolated if it has fewer samples. */
    void readRow(int y, float[] row) {
        float v = Math.max(0, (y + 0.5f) * stepY - 0.5f);
        int top = 8 * blocksInRow * (int) v;
        int bottom = 8 * blocksInRow * Math.min((int) v + 1, height - 1);
        for (int x = 0; x < row.length; x++) {
            float u = Math.max(0, (x + 0.5f) * stepX - 0.5f);
            float upper = interpolate(top, u);
            row[x] = top == bottom || v == (int) v ? upper : upper + (v - (int) v) * (interpolate(bottom, u) - upper);
        }
    }

    private float interpolate(int row, float u) {
        int left = samples[row + (int) u] & 0xff;
        int right = samples[row + Math.min((int) u + 1, width - 1)] & 0xff;
        return left + (u - (int) u) * (right - left);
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

    private static float[] cosines() {
        // cos(k pi / 16), written out since hosts round their cosines differently.
        float[] quarter = {
            1, 0.98078528f, 0.92387953f, 0.83146961f, 0.70710678f, 0.55557023f, 0.38268343f, 0.19509032f, 0
        };
        float[] weights = new float[64];
        for (int i = 0; i < 64; i++) {
            int angle = i % 8 == 0 ? 4 : (2 * (i / 8) + 1) * (i % 8) % 32;
            int folded = Math.min(angle, 32 - angle);
            weights[i] = (folded <= 8 ? quarter[folded] : -quarter[16 - folded]) / 2;
        }
        return weights;
    }
}
