package dev.softgl.browser.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;

/** The JDK's own PNG code is the other party. */
class PngTest {
    private final Random random = new Random(1);

    private List<ColorModel> everyKind() {
        List<ColorModel> kinds = new ArrayList<>();
        for (int type : new int[] {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT}) {
            for (int space : new int[] {ColorSpace.CS_GRAY, ColorSpace.CS_sRGB}) {
                for (boolean alpha : new boolean[] {false, true}) {
                    int transparency = alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE;
                    kinds.add(new ComponentColorModel(ColorSpace.getInstance(space), alpha, false, transparency, type));
                }
            }
        }
        for (int bits : new int[] {1, 2, 4, 8}) {
            byte[] entries = new byte[4 << bits];
            random.nextBytes(entries);
            kinds.add(new IndexColorModel(bits, 1 << bits, entries, 0, true));
            // The JDK writes a palette that is a ramp as grey.
            byte[] ramp = new byte[1 << bits];
            for (int i = 0; i < ramp.length; i++) {
                ramp[i] = (byte) (255 * i / (ramp.length - 1));
            }
            kinds.add(new IndexColorModel(bits, ramp.length, ramp, ramp, ramp));
        }
        return kinds;
    }

    private BufferedImage noise(ColorModel kind, int width, int height) {
        WritableRaster raster = kind.createCompatibleWritableRaster(width, height);
        int limit = 1 << raster.getSampleModel().getSampleSize(0);
        raster.setPixels(
                0,
                0,
                width,
                height,
                random.ints(width * height * raster.getNumBands(), 0, limit).toArray());
        return new BufferedImage(kind, raster, false, null);
    }

    private static byte[] write(BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return file.toByteArray();
    }

    private static byte[] storedValues(BufferedImage image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        boolean wide = image.getRaster().getTransferType() == DataBuffer.TYPE_USHORT;
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            int[] s = image.getRaster().getPixel(i % image.getWidth(), i / image.getWidth(), (int[]) null);
            int alpha = s.length % 2 == 0 ? s[s.length - 1] : 0xffff;
            int[] rgba = image.getColorModel() instanceof IndexColorModel palette
                    ? new int[] {
                        palette.getRed(s[0]), palette.getGreen(s[0]), palette.getBlue(s[0]), palette.getAlpha(s[0])
                    }
                    : s.length < 3 ? new int[] {s[0], s[0], s[0], alpha} : new int[] {s[0], s[1], s[2], alpha};
            for (int value : rgba) {
                out.write(new byte[] {(byte) value, (byte) (value >> 8)}, 0, wide ? 2 : 1);
            }
        }
        return out.toByteArray();
    }

    private static byte[] decode(byte[] file) throws ImageException {
        int[] words = ImageFile.open(file).decode().words();
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    /** A file without checksums. The chunks' types and contents alternate. */
    static byte[] file(int width, int height, int depth, int colorType, Object... chunks) {
        ByteBuffer out =
                ByteBuffer.allocate(1 << 16).put(Png.SIGNATURE).putInt(13).putInt(Png.IHDR);
        out.putInt(width).putInt(height).put((byte) depth).put((byte) colorType).put(new byte[7]);
        for (int i = 0; i < chunks.length; i += 2) {
            byte[] content = (byte[]) chunks[i + 1];
            out.putInt(content.length).putInt((int) chunks[i]).put(content).putInt(0);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] deflated(int... values) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            for (int value : values) {
                out.write(value);
            }
        }
        return packed.toByteArray();
    }

    @Test
    void everyKindOfFileGivesItsStoredValues() throws IOException, ImageException {
        for (ColorModel kind : everyKind()) {
            for (int width : new int[] {1, 3, 13}) {
                for (boolean interlaced : new boolean[] {false, true}) {
                    BufferedImage image = noise(kind, width, 14 - width);
                    byte[] pixels = decode(write(image, interlaced));
                    assertArrayEquals(storedValues(image), pixels, kind + ", " + width + ", " + interlaced);
                }
            }
        }
    }

    @Test
    void eachFilterIsUndone() throws IOException, ImageException {
        byte[] rows = deflated(0, 10, 20, 1, 30, 10, 2, 1, 1, 3, 5, 5, 4, 1, 1);
        byte[] pixels = decode(file(2, 5, 8, 0, Png.IDAT, rows));
        int[] greys = new int[10];
        Arrays.setAll(greys, i -> pixels[4 * i]);
        assertArrayEquals(new int[] {10, 20, 30, 40, 31, 41, 20, 35, 21, 36}, greys);
    }

    @Test
    void paethsFilterIsUndoneForAllNeighbours() throws ImageException {
        PngRow rows = new PngRow(2, 1, 1);
        for (int i = 0; i < 1 << 24; i += 7) {
            int corner = i >> 16;
            int above = i >> 8 & 0xff;
            int left = i & 0xff;
            rows.next(new byte[] {0, (byte) corner, (byte) above, 0, 0, 0});
            int[] row = rows.next(new byte[] {4, (byte) (left - corner), 0, 0, 0, 0});
            assertEquals(Png.paeth(left, above, corner), row[PngRow.MARGIN + 1]);
        }
    }

    @Test
    void anExifChunkTurnsThePictureUnlessItFollowsThePixels() throws IOException, ImageException {
        byte[] exif = {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3, 0, 0, 0, 1, 0, 8, 0, 0};
        byte[] rows = deflated(0, 0, 1, 0, 2);
        Bitmap turned = ImageFile.open(file(2, 1, 16, 0, Png.EXIF, exif, Png.IDAT, rows))
                .decode();
        assertEquals(1, turned.width());
        assertArrayEquals(new int[] {0x20002, 0xffff0002, 0x10001, 0xffff0001}, turned.words());
        assertEquals(
                2,
                ImageFile.open(file(2, 1, 16, 0, Png.IDAT, rows, Png.EXIF, exif))
                        .decode()
                        .width());
    }

    @Test
    void pixelDataMayBeCutIntoChunksAnywhere() throws IOException, ImageException {
        byte[] rows = deflated(0, 7, 8);
        for (int cut = 0; cut <= rows.length; cut++) {
            byte[] file = file(
                    2,
                    1,
                    8,
                    0,
                    Png.IDAT,
                    Arrays.copyOf(rows, cut),
                    Png.IDAT,
                    Arrays.copyOfRange(rows, cut, rows.length));
            assertArrayEquals(new byte[] {7, 7, 7, -1, 8, 8, 8, -1}, decode(file));
        }
    }

    @Test
    void aKeyColourIsTransparentAndKeepsItsValue() throws IOException, ImageException {
        byte[] key = {0, 1, 0, 2, 0, 3};
        byte[] file = file(2, 1, 8, 2, Png.TRNS, key, Png.IDAT, deflated(0, 1, 2, 3, 1, 2, 4));
        assertArrayEquals(new byte[] {1, 2, 3, 0, 1, 2, 4, -1}, decode(file));
    }

    @Test
    void aSmallFileCannotAskForMuchMemory() throws IOException {
        byte[] file = file(8192, 8192, 16, 6, Png.IDAT, deflated(0));
        assertEquals(
                "too little pixel data",
                assertThrows(ImageException.class, () -> decode(file)).getMessage());
    }

    @Test
    void aDamagedFileIsDecodedOrRefusedButNeverTraps() throws IOException {
        int refused = 0;
        for (ColorModel kind : everyKind()) {
            byte[] sound = write(noise(kind, 5, 4), random.nextBoolean());
            for (int i = 0; i < 500; i++) {
                byte[] file = Arrays.copyOf(sound, i % 5 == 0 ? random.nextInt(1, sound.length) : sound.length);
                file[random.nextInt(file.length)] = (byte) random.nextInt();
                refused += ImageFuzzer.decodes(file) ? 0 : 1;
            }
        }
        assertTrue(refused > 1000 && refused < 7500, refused + " were refused");
    }

    @Test
    void anEncodedFileHoldsEveryValue() throws IOException, ImageException {
        byte[] pixels = new byte[4 * 200 * 150];
        random.nextBytes(pixels);
        byte[] file = PngEncoder.encode(200, 150, pixels);
        assertArrayEquals(pixels, storedValues(ImageIO.read(new ByteArrayInputStream(file))));
        assertArrayEquals(pixels, decode(file));
    }
}
