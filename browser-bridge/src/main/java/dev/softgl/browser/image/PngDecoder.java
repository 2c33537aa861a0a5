package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads the stored values of any kind of PNG file. Every index is checked first, since one out of bounds is a trap in
 * WebAssembly. Checksums are left to the browser.
 */
final class PngDecoder implements ImageFile {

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

    private final byte[] file;
    /** Where each chunk of pixel data starts. */
    private final Queue<Integer> parts = new ArrayDeque<>();

    private final PngColors colors = new PngColors();
    private Orientation orientation = Orientation.UPRIGHT;
    private int compressedBytes;
    private int width;
    private int height;
    private int depth;
    private int colorType;
    private int channels;
    private Pass[] passes;
    private byte[] palette = {};
    private byte[] transparency = {};
    private int[] words;

    PngDecoder(byte[] file) throws ImageException {
        this.file = file;
        readChunks();
    }

    @Override
    public boolean isDeep() {
        return depth == 16;
    }

    @Override
    public ColorProfile profile() {
        return colors.profile();
    }

    private void readChunks() throws ImageException {
        require(Arrays.equals(Arrays.copyOf(file, Png.SIGNATURE.length), Png.SIGNATURE), "not a PNG file");
        int at = Png.SIGNATURE.length;
        while (file.length - at >= Png.CHUNK_FRAME) {
            int length = Png.getInt(file, at);
            int type = Png.getInt(file, at + 4);
            int start = at + 8;
            require(length >= 0 && length <= file.length - at - Png.CHUNK_FRAME, "a chunk is cut short");
            require((type == Png.IHDR) == (passes == null), "the header must come first, and once");
            if (type == Png.IDAT) {
                parts.add(start);
                compressedBytes += length;
            } else if (parts.isEmpty()) {
                // Browsers show rows as they arrive, so nothing that comes later can change them.
                readChunk(type, Arrays.copyOfRange(file, start, start + length));
            }
            at = type == Png.IEND ? file.length : at + Png.CHUNK_FRAME + length;
        }
        require(passes != null, "no header");
    }

    private void readChunk(int type, byte[] data) throws ImageException {
        switch (type) {
            case Png.IHDR -> readHeader(data);
            case Png.PLTE -> palette = data;
            case Png.TRNS -> transparency = data;
            case Png.EXIF -> orientation = Orientation.read(data);
            default -> colors.read(type, data);
        }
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

    @Override
    public Bitmap decode() throws ImageException {
        // At most 8192 * 8192 * 8 = 2^29 bytes, and one more a row.
        int size = 0;
        for (Pass pass : passes) {
            size += rows(pass) * (1 + rowBytes(pass));
        }
        require(size / MAX_EXPANSION <= compressedBytes, "too little pixel data");
        int wordsPerPixel = isDeep() ? 2 : 1;
        words = new int[width * height * wordsPerPixel];
        Inflater inflater = new Inflater();
        try {
            for (Pass pass : passes) {
                readPass(pass, inflater);
            }
        } catch (DataFormatException e) {
            throw new ImageException("damaged pixel data");
        } finally {
            inflater.end();
        }
        return orientation.apply(new Bitmap(width, height, wordsPerPixel, words));
    }

    private void readPass(Pass pass, Inflater inflater) throws ImageException, DataFormatException {
        int length = 1 + rowBytes(pass);
        byte[] data = new byte[length + 3];
        // A unit is a pixel of 8 bits a channel, a channel of 16 bits, or a byte of smaller pixels.
        PngRow filtered = new PngRow(length - 1, isDeep() ? 2 : channels, isDeep() ? channels : 1);
        for (int row = 0; row < rows(pass); row++) {
            for (int at = 0; at < length; ) {
                while (inflater.needsInput() && !parts.isEmpty()) {
                    int start = parts.remove();
                    inflater.setInput(file, start, Png.getInt(file, start - 8));
                }
                int count = inflater.inflate(data, at, length - at);
                require(count > 0 || inflater.needsInput() && !parts.isEmpty(), "too little pixel data");
                at += count;
            }
            expand(filtered.next(data), pass, pass.y + row * pass.stepY);
        }
    }

    private void expand(int[] units, Pass pass, int y) {
        if (colorType == COLOR_ALPHA && depth == 8 && pass.stepX == 1) {
            System.arraycopy(units, PngRow.MARGIN, words, y * width, width);
            return;
        }
        int opaque = (1 << depth) - 1;
        int scale = isDeep() ? 1 : 255 / opaque;
        int count = channels < 3 ? 1 : 3;
        for (int x = pass.x, column = 0; x < width; x += pass.stepX, column++) {
            int red = sample(units, column, 0);
            if (colorType == INDEXED) {
                putIndexed(y * width + x, red);
                continue;
            }
            int green = count == 1 ? red : sample(units, column, 1);
            int blue = count == 1 ? red : sample(units, column, 2);
            int alpha = channels > count ? sample(units, column, count) : isKey(count, red, green, blue) ? 0 : opaque;
            put(y * width + x, red * scale, green * scale, blue * scale, alpha * scale);
        }
    }

    private int sample(int[] units, int column, int channel) {
        if (depth == 8) {
            return units[PngRow.MARGIN + column] >> 8 * channel & 0xff;
        }
        if (isDeep()) {
            int unit = units[PngRow.MARGIN + column * channels + channel];
            return unit >> 8 | (unit & 0xff) << 8;
        }
        int bit = column * depth;
        return (units[PngRow.MARGIN + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }

    /** Whether this is the one colour that the file makes transparent. */
    private boolean isKey(int count, int red, int green, int blue) {
        return transparency.length == 2 * count
                && Png.getShort(transparency, 0) == red
                && (count == 1 || Png.getShort(transparency, 2) == green && Png.getShort(transparency, 4) == blue);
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
        if (isDeep()) {
            words[2 * pixel] = red | green << 16;
            words[2 * pixel + 1] = blue | alpha << 16;
        } else {
            words[pixel] = red & 0xff | (green & 0xff) << 8 | (blue & 0xff) << 16 | alpha << 24;
        }
    }
}
