package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;
import static dev.softgl.browser.image.JpegComponent.toByte;

/**
 * Reads the stored values of a grey or colour JPEG file (ITU-T T.81), sequential or progressive, and ignores its colour
 * profile. Every index is checked first, since one out of bounds is a trap in WebAssembly.
 */
final class JpegDecoder {
    private static final int BASELINE_FRAME = 0xc0;
    private static final int EXTENDED_FRAME = 0xc1;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int START_OF_IMAGE = 0xd8;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int START_OF_SCAN = 0xda;
    private static final int QUANTIZERS = 0xdb;
    private static final int RESTART_INTERVAL = 0xdd;
    private static final int EXIF = 0xe1;
    private static final int ADOBE = 0xee;

    /** A scan of a few bytes can visit every block, so their number bounds the time. Encoders write about ten. */
    private static final int MAX_SCANS = 100;

    private final JpegInput input;
    private final int fileLength;
    private final int[][] quantizers = new int[4][64];
    /** Four for DC coefficients, and four for the others. */
    private final JpegCodes[] codes = new JpegCodes[8];

    private JpegComponent[] components;
    private int width;
    private int height;
    private int restartInterval;
    private int scans;
    private boolean isRgb;
    private Orientation orientation = Orientation.UPRIGHT;

    private JpegDecoder(byte[] file) {
        input = new JpegInput(file);
        fileLength = file.length;
    }

    static boolean recognizes(byte[] file) {
        return file.length > 2 && file[0] == (byte) 0xff && file[1] == (byte) START_OF_IMAGE;
    }

    static Bitmap decode(byte[] file) throws ImageException {
        JpegDecoder decoder = new JpegDecoder(file);
        decoder.readSegments();
        return decoder.toBitmap();
    }

    private void readSegments() throws ImageException {
        input.nextMarker();
        for (int marker = input.nextMarker(); marker != END_OF_IMAGE; marker = input.nextMarker()) {
            int start = input.position();
            int end = start + Math.max(2, input.readShort());
            switch (marker) {
                case BASELINE_FRAME, EXTENDED_FRAME, PROGRESSIVE_FRAME -> readFrame();
                case HUFFMAN_TABLES -> readCodes(end);
                case QUANTIZERS -> readQuantizers(end);
                case RESTART_INTERVAL -> restartInterval = input.readShort();
                case EXIF -> orientation = Orientation.read(input, end, orientation);
                case ADOBE -> {
                    input.moveTo(start + 13);
                    isRgb = end > start + 13 && input.readByte() == 0;
                }
                case START_OF_SCAN -> {
                    readScan();
                    end = input.position();
                }
                default -> require(marker >= 0xe0, "this kind of JPEG file is not supported");
            }
            input.moveTo(end);
        }
        require(scans > 0, "the file has no scan");
    }

    private void readFrame() throws ImageException {
        require(components == null && input.readByte() == 8, "only one frame of 8 bits is supported");
        height = input.readShort();
        width = input.readShort();
        require(Math.min(width, height) > 0 && Math.max(width, height) <= Bitmap.MAX_SIZE, "the size is out of range");
        // A block takes at least a bit, so a small file cannot ask for much memory.
        require(width * height / 512 <= fileLength, "the file is too short for its size");
        components = new JpegComponent[input.readByte()];
        require(components.length == 1 || components.length == 3, "only grey and three colours are supported");
        int maxAcross = 0;
        int maxDown = 0;
        for (int i = 0; i < components.length; i++) {
            int id = input.readByte();
            int across = input.readBits(4);
            int down = input.readBits(4);
            require(Math.min(across, down) > 0 && Math.max(across, down) <= 4, "a sampling factor is out of range");
            components[i] = new JpegComponent(id, across, down, input.readByte() & 3);
            maxAcross = Math.max(maxAcross, across);
            maxDown = Math.max(maxDown, down);
        }
        for (JpegComponent component : components) {
            component.allocate(width, height, maxAcross, maxDown);
        }
        isRgb |= components[0].id == 'R';
    }

    private void readCodes(int end) throws ImageException {
        while (input.position() < end) {
            int name = input.readByte();
            codes[name >> 2 & 4 | name & 3] = new JpegCodes(input);
        }
    }

    private void readQuantizers(int end) throws ImageException {
        while (input.position() < end) {
            int name = input.readByte();
            for (int i = 0; i < 64; i++) {
                quantizers[name & 3][i] = name >> 4 == 0 ? input.readByte() : input.readShort();
            }
        }
    }

    private void readScan() throws ImageException {
        require(components != null && ++scans <= MAX_SCANS, "a scan is out of place");
        JpegComponent[] scanned = new JpegComponent[input.readByte()];
        require(scanned.length > 0 && scanned.length <= components.length, "a scan has too many components, or none");
        for (int i = 0; i < scanned.length; i++) {
            scanned[i] = component(input.readByte());
            scanned[i].dcCodes = codes[input.readBits(4) & 3];
            scanned[i].acCodes = codes[4 | input.readBits(4) & 3];
        }
        new JpegScan(input, scanned).read(restartInterval);
    }

    private JpegComponent component(int id) throws ImageException {
        for (JpegComponent component : components) {
            if (component.id == id) {
                return component;
            }
        }
        throw new ImageException("a scan names an unknown component");
    }

    private Bitmap toBitmap() {
        for (JpegComponent component : components) {
            component.transform(quantizers[component.quantizer]);
        }
        byte[] pixels = new byte[4 * width * height];
        float[][] rows = new float[3][width];
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < 3; i++) {
                components[i % components.length].readRow(y, rows[i]);
            }
            if (components.length == 3 && !isRgb) {
                toRgb(rows);
            }
            for (int x = 0; x < width; x++) {
                int at = 4 * orientation.index(x, y, width, height);
                for (int i = 0; i < 3; i++) {
                    pixels[at + i] = toByte(rows[i][x]);
                }
                pixels[at + 3] = -1;
            }
        }
        return orientation.transposes() ? new Bitmap(height, width, 1, pixels) : new Bitmap(width, height, 1, pixels);
    }

    /** From luma and two colour differences, as JFIF defines them. */
    private static void toRgb(float[][] rows) {
        for (int x = 0; x < rows[0].length; x++) {
            float luma = rows[0][x];
            float blue = rows[1][x] - 128;
            float red = rows[2][x] - 128;
            rows[0][x] = luma + 1.402f * red;
            rows[1][x] = luma - 0.344136f * blue - 0.714136f * red;
            rows[2][x] = luma + 1.772f * blue;
        }
    }
}
