package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

import java.io.ByteArrayOutputStream;

/**
 * Reads the stored values of a grey or colour JPEG file (ITU-T T.81), sequential or progressive. It rounds as libjpeg
 * does, and so as browsers do. Every index is checked first, since one out of bounds is a trap in WebAssembly.
 */
final class JpegDecoder implements ImageFile {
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
    private static final int ICC_PROFILE = 0xe2;
    private static final int ADOBE = 0xee;

    /** A scan of a few bytes can visit every block, so their number bounds the time. Encoders write about ten. */
    private static final int MAX_SCANS = 100;

    private final JpegInput input;
    private final int fileLength;
    private final int[][] quantizers = new int[4][64];
    /** Four for DC coefficients, and four for the others. */
    private final JpegCodes[] codes = new JpegCodes[8];

    private final ByteArrayOutputStream profile = new ByteArrayOutputStream();
    private JpegComponent[] components;
    private int width;
    private int height;
    private int restartInterval;
    private int scans;
    private boolean isRgb;
    private Orientation orientation;

    JpegDecoder(byte[] file) throws ImageException {
        input = new JpegInput(file);
        fileLength = file.length;
        input.nextMarker();
        require(readUpToScan(), "the file has no scan");
    }

    static boolean recognizes(byte[] file) {
        return file.length > 2 && file[0] == (byte) 0xff && file[1] == (byte) START_OF_IMAGE;
    }

    @Override
    public boolean isDeep() {
        return false;
    }

    @Override
    public ColorProfile profile() {
        return profile.size() == 0 ? ColorProfile.SRGB : IccProfile.read(profile.toByteArray());
    }

    @Override
    public Bitmap decode() throws ImageException {
        for (JpegComponent component : components) {
            component.allocate();
        }
        do {
            readScan();
        } while (readUpToScan());
        for (JpegComponent component : components) {
            component.finish();
        }
        int[] pixels = new int[width * height];
        int[][] rows = new int[components.length][width + 1];
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < components.length; i++) {
                components[i].readRow(y, rows[i]);
            }
            if (components.length == 1) {
                pack(rows[0], rows[0], rows[0], pixels, y * width);
            } else if (isRgb) {
                pack(rows[0], rows[1], rows[2], pixels, y * width);
            } else {
                convert(rows[0], rows[1], rows[2], pixels, y * width);
            }
        }
        Bitmap stored = new Bitmap(width, height, 1, pixels);
        return orientation == null ? stored : orientation.apply(stored);
    }

    /** Returns false at the end of the image. */
    private boolean readUpToScan() throws ImageException {
        for (int marker = input.nextMarker(); marker != END_OF_IMAGE; marker = input.nextMarker()) {
            int start = input.position();
            int end = start + Math.max(2, input.readShort());
            switch (marker) {
                case BASELINE_FRAME, EXTENDED_FRAME, PROGRESSIVE_FRAME -> readFrame(marker == PROGRESSIVE_FRAME);
                case HUFFMAN_TABLES -> readCodes(end);
                case QUANTIZERS -> readQuantizers(end);
                case RESTART_INTERVAL -> restartInterval = input.readShort();
                case EXIF -> {
                    if (orientation == null && input.skips("Exif\0\0")) {
                        orientation = Orientation.read(input.readUpTo(end));
                    }
                }
                case ICC_PROFILE -> {
                    if (input.skips("ICC_PROFILE\0")) {
                        // The number of this part, and of all. They are written in order.
                        input.readShort();
                        byte[] part = input.readUpTo(end);
                        profile.write(part, 0, part.length);
                    }
                }
                case ADOBE -> {
                    input.moveTo(start + 13);
                    isRgb = end > start + 13 && input.readByte() == 0;
                }
                case START_OF_SCAN -> {
                    require(components != null && ++scans <= MAX_SCANS, "a scan is out of place");
                    return true;
                }
                default -> require(marker >= 0xe0, "this kind of JPEG file is not supported");
            }
            input.moveTo(end);
        }
        return false;
    }

    private void readFrame(boolean progressive) throws ImageException {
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
            int factors = input.readByte();
            int across = factors >> 4;
            int down = factors & 15;
            require(Math.min(across, down) > 0 && Math.max(across, down) <= 4, "a sampling factor is out of range");
            components[i] = new JpegComponent(id, across, down, quantizers[input.readByte() & 3], progressive);
            maxAcross = Math.max(maxAcross, across);
            maxDown = Math.max(maxDown, down);
        }
        for (JpegComponent component : components) {
            component.measure(width, height, maxAcross, maxDown);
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
        JpegComponent[] scanned = new JpegComponent[input.readByte()];
        require(scanned.length > 0 && scanned.length <= components.length, "a scan has too many components, or none");
        for (int i = 0; i < scanned.length; i++) {
            scanned[i] = component(input.readByte());
            int tables = input.readByte();
            scanned[i].dcCodes = codes[tables >> 4 & 3];
            scanned[i].acCodes = codes[4 | tables & 3];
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

    private void pack(int[] reds, int[] greens, int[] blues, int[] pixels, int start) {
        for (int x = 0; x < width; x++) {
            pixels[start + x] = reds[x] | greens[x] << 8 | blues[x] << 16 | Bitmap.OPAQUE;
        }
    }

    /** From luma and two colour differences, with JFIF's weights in units of 2^-16. */
    private void convert(int[] lumas, int[] blues, int[] reds, int[] pixels, int start) {
        for (int x = 0; x < width; x++) {
            int luma = (lumas[x] << 16) + 0x8000;
            int cb = blues[x] - 128;
            int cr = reds[x] - 128;
            int red = luma + 91881 * cr >> 16;
            int green = luma - 22554 * cb - 46802 * cr >> 16;
            int blue = luma + 116130 * cb >> 16;
            if (((red | green | blue) & ~0xff) != 0) {
                red = Pixels.clamp(red, 255);
                green = Pixels.clamp(green, 255);
                blue = Pixels.clamp(blue, 255);
            }
            pixels[start + x] = red | green << 8 | blue << 16 | Bitmap.OPAQUE;
        }
    }
}
