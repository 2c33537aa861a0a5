package dev.softgl.browser.image;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes 8-bit RGBA. */
public final class PngEncoder {
    private static final int PAETH = 4;
    /** Screenshots are taken while a page waits, and higher levels gain little on filtered rows. */
    private static final int LEVEL = 3;

    private PngEncoder() {}

    /** The pixels are rows without gaps, top row first, with straight alpha. */
    public static byte[] encode(int width, int height, byte[] pixels) {
        byte[] header = {0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0};
        Png.putInt(header, 0, width);
        Png.putInt(header, 4, height);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(Png.SIGNATURE, 0, Png.SIGNATURE.length);
        writeChunk(file, Png.IHDR, header);
        writeChunk(file, Png.IDAT, deflate(filter(4 * width, height, pixels)));
        writeChunk(file, Png.IEND, new byte[0]);
        return file.toByteArray();
    }

    private static byte[] filter(int rowBytes, int height, byte[] pixels) {
        byte[] rows = new byte[(rowBytes + 1) * height];
        for (int y = 0, from = 0, to = 0; y < height; y++) {
            rows[to++] = PAETH;
            for (int x = 0; x < rowBytes; x++, from++) {
                int left = x < 4 ? 0 : pixels[from - 4] & 0xff;
                int above = y == 0 ? 0 : pixels[from - rowBytes] & 0xff;
                int aboveLeft = x < 4 || y == 0 ? 0 : pixels[from - rowBytes - 4] & 0xff;
                rows[to++] = (byte) (pixels[from] - Png.paeth(left, above, aboveLeft));
            }
        }
        return rows;
    }

    private static byte[] deflate(byte[] bytes) {
        Deflater deflater = new Deflater(LEVEL);
        deflater.setInput(bytes);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    private static void writeChunk(ByteArrayOutputStream file, int type, byte[] data) {
        byte[] chunk = new byte[Png.CHUNK_FRAME + data.length];
        Png.putInt(chunk, 0, data.length);
        Png.putInt(chunk, 4, type);
        System.arraycopy(data, 0, chunk, 8, data.length);
        CRC32 checksum = new CRC32();
        checksum.update(chunk, 4, 4 + data.length);
        Png.putInt(chunk, 8 + data.length, (int) checksum.getValue());
        file.write(chunk, 0, chunk.length);
    }
}
