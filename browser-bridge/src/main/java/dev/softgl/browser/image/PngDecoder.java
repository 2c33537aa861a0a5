package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads the stored values of any kind of PNG file, and ignores what it says about colour spaces. Every index is
 * checked first, since one out of bounds is a trap in WebAssembly. Checksums are left to the browser.
 */
final class PngDecoder {

    /** No deflate stream expands more, so a small file cannot ask for much memory. */
    private static final int MAX_EXPANSION = 1032;

    private static final int GREY = 0;
    private static final int COLOR = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int COLOR_ALPHA = 6;

    /** The pixels of an interlacing pass start at (x, y) and have these steps. */
    private record Pass(int x, int y, int stepX, int stepY) {}

    private static final Pass[] WHOLE = {new Pass(0, 0, 1, 1)};
    private static final Pass[] ADAM7 = {
        new Pass(0, 0, 8, 8),
        new Pass(4, 0, 8, 8),
        new Pass(0, 4, 4, 8),
        new Pass(2, 0, 4, 4),
        new Pass(0, 2, 2, 4),
        new Pass(1, 0, 2, 2),
        new Pass(0, 1, 1, 2)
    };

    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private int width;
    private int height;
    private int depth;
    private int colorType;
    private int channels;
    private Pass[] passes;
    private byte[] palette = {};
    private byte[] transparency = {};
    private byte[] pixels;

    private PngDecoder() {}

    static Bitmap decode(byte[] file) throws ImageException {
        PngDecoder decoder = new PngDecoder();
        decoder.readChunks(file);
        return decoder.readPixels();
    }

    private void readChunks(byte[] file) throws ImageException {
        require(Arrays.equals(Arrays.copyOf(file, Png.SIGNATURE.length), Png.SIGNATURE), "not a PNG file");
        int at = Png.SIGNATURE.length;
        while (file.length - at >= Png.CHUNK_FRAME) {
            int length = Png.getInt(file, at);
            int type = Png.getInt(file, at + 4);
            int start = at + 8;
            require(length >= 0 && length <= file.length - at - Png.CHUNK_FRAME, "a chunk is cut short");
            require((type == Png.IHDR) == (passes == null), "the header must come first, and once");
            switch (type) {
                case Png.IHDR -> readHeader(Arrays.copyOfRange(file, start, start + length));
                case Png.PLTE -> palette = Arrays.copyOfRange(file, start, start + length);
                case Png.TRNS -> transparency = Arrays.copyOfRange(file, start, start + length);
                case Png.IDAT -> compressed.write(file, start, length);
                default -> {}
            }
            at = type == Png.IEND ? file.length : at + Png.CHUNK_FRAME + length;
        }
        require(passes != null, "no header");
    }

    private void readHeader(byte[] header) throws ImageException {
        require(header.length == 13, "the header has the wrong length");
        width = Png.getInt(header, 0);
        height = Png.getInt(header, 4);
        require(
                width > 0 && width <= Bitmap.MAX_SIZE && height > 0 && height <= Bitmap.MAX_SIZE,
                "the size is out of range");
        depth = header[8];
        colorType = header[9];
        channels = switch (colorType) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case COLOR -> 3;
            case COLOR_ALPHA -> 4;
            default -> 0;
        };
        boolean packed = channels == 1 && (depth == 1 || depth == 2 || depth == 4);
        require(channels > 0 && (packed || depth == 8 || depth == 16 && colorType != INDEXED), "unknown pixel type");
        require(header[10] == 0 && header[11] == 0 && (header[12] & ~1) == 0, "unknown method");
        passes = header[12] == 0 ? WHOLE : ADAM7;
    }

    private int columns(Pass pass) {
        return (width - pass.x + pass.stepX - 1) / pass.stepX;
    }

    private int rows(Pass pass) {
        return columns(pass) == 0 ? 0 : (height - pass.y + pass.stepY - 1) / pass.stepY;
    }

    private int rowBytes(Pass pass) {
        return (columns(pass) * channels * depth + 7) / 8;
    }

    private Bitmap readPixels() throws ImageException {
        // At most 8192 * 8192 * 8 = 2^29 bytes, and one more a row.
        int size = 0;
        for (Pass pass : passes) {
            size += rows(pass) * (1 + rowBytes(pass));
        }
        require(size / MAX_EXPANSION <= compressed.size(), "too little pixel data");
        byte[] data = inflate(size);
        int bytesPerChannel = depth == 16 ? 2 : 1;
        pixels = new byte[width * height * 4 * bytesPerChannel];
        int at = 0;
        for (Pass pass : passes) {
            int rowBytes = rowBytes(pass);
            for (int row = 0; row < rows(pass); row++, at += 1 + rowBytes) {
                unfilter(data, at + 1, rowBytes, row == 0);
                expand(data, at + 1, pass, pass.y + row * pass.stepY);
            }
        }
        return new Bitmap(width, height, bytesPerChannel, pixels);
    }

    private byte[] inflate(int size) throws ImageException {
        byte[] data = new byte[size];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed.toByteArray());
            for (int at = 0; at < size; ) {
                int count = inflater.inflate(data, at, size - at);
                require(count > 0, "too little pixel data");
                at += count;
            }
        } catch (DataFormatException e) {
            throw new ImageException("damaged pixel data");
        } finally {
            inflater.end();
        }
        return data;
    }

    private void unfilter(byte[] data, int start, int length, boolean isTop) throws ImageException {
        int filter = data[start - 1];
        require(filter >= 0 && filter < Png.FILTERS, "unknown filter");
        int step = Math.max(1, channels * depth / 8);
        for (int i = 0; filter != 0 && i < length; i++) {
            int at = start + i;
            int left = i < step ? 0 : data[at - step] & 0xff;
            int above = isTop ? 0 : data[at - length - 1] & 0xff;
            int aboveLeft = isTop || i < step ? 0 : data[at - length - 1 - step] & 0xff;
            data[at] += (byte) Png.predict(filter, left, above, aboveLeft);
        }
    }

    private void expand(byte[] data, int start, Pass pass, int y) {
        if (colorType == COLOR_ALPHA && depth == 8 && pass.stepX == 1) {
            System.arraycopy(data, start, pixels, 4 * y * width, 4 * width);
            return;
        }
        int opaque = (1 << depth) - 1;
        int scale = depth == 16 ? 1 : 255 / opaque;
        int colors = channels < 3 ? 1 : 3;
        for (int x = pass.x, index = 0; x < width; x += pass.stepX, index += channels) {
            int red = sample(data, start, index);
            if (colorType == INDEXED) {
                putIndexed(y * width + x, red);
                continue;
            }
            int green = colors == 1 ? red : sample(data, start, index + 1);
            int blue = colors == 1 ? red : sample(data, start, index + 2);
            int alpha = channels > colors ? sample(data, start, index + colors) : opaque;
            if (channels == colors && isKey(colors, red, green, blue)) {
                alpha = 0;
            }
            put(y * width + x, red * scale, green * scale, blue * scale, alpha * scale);
        }
    }

    private int sample(byte[] data, int start, int index) {
        if (depth == 16) {
            return getShort(data, start + 2 * index);
        }
        int bit = index * depth;
        return (data[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }

    /** Whether this is the one colour that the file makes transparent. */
    private boolean isKey(int colors, int red, int green, int blue) {
        return transparency.length == 2 * colors
                && getShort(transparency, 0) == red
                && (colors == 1 || getShort(transparency, 2) == green && getShort(transparency, 4) == blue);
    }

    /** An index past the palette is opaque black, as in browsers. */
    private void putIndexed(int pixel, int index) {
        int alpha = index < transparency.length ? transparency[index] : 255;
        if (3 * index + 2 < palette.length) {
            put(pixel, palette[3 * index], palette[3 * index + 1], palette[3 * index + 2], alpha);
        } else {
            put(pixel, 0, 0, 0, 255);
        }
    }

    private void put(int pixel, int red, int green, int blue, int alpha) {
        putChannel(4 * pixel, red);
        putChannel(4 * pixel + 1, green);
        putChannel(4 * pixel + 2, blue);
        putChannel(4 * pixel + 3, alpha);
    }

    private void putChannel(int channel, int value) {
        if (depth == 16) {
            pixels[2 * channel] = (byte) value;
            pixels[2 * channel + 1] = (byte) (value >> 8);
        } else {
            pixels[channel] = (byte) value;
        }
    }

    private static int getShort(byte[] bytes, int at) {
        return (bytes[at] & 0xff) << 8 | bytes[at + 1] & 0xff;
    }
}
