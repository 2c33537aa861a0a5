package dev.softgl.browser.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest {
    private static final String FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final int WIDTH = 37;
    private static final int HEIGHT = 21;

    /** A noisy gradient, written by the JDK. */
    private static byte[] file(boolean grey, boolean progressive, int across, int down, int restart)
            throws IOException {
        var image = new BufferedImage(WIDTH, HEIGHT, grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB);
        var random = new Random(1);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                image.setRGB(x, y, (5 * x << 16 | 9 * y << 8 | 90) + 0x010101 * random.nextInt(x < 16 ? 60 : 2));
            }
        }
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        var options = writer.getDefaultWriteParam();
        options.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        var metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
        var tree = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        var luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "" + across);
        luma.setAttribute("VsamplingFactor", "" + down);
        var interval = new IIOMetadataNode("dri");
        interval.setAttribute("interval", "" + restart);
        var markers = tree.getElementsByTagName("markerSequence").item(0);
        markers.insertBefore(interval, markers.getFirstChild());
        metadata.setFromTree(FORMAT, tree);
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), options);
        }
        return bytes.toByteArray();
    }

    private static int pixel(Bitmap bitmap, int x, int y) {
        return bitmap.words()[y * bitmap.width() + x];
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, 1, 1, 0", "true, true, 2, 2, 3", "false, false, 1, 1, 0", "false, false, 2, 2, 0",
        "false, false, 2, 1, 2", "false, true, 1, 1, 0", "false, true, 2, 2, 0", "false, true, 2, 1, 1"
    })
    void decodesExactlyAsTheJdksLibjpegDoes(boolean grey, boolean progressive, int across, int down, int restart)
            throws Exception {
        byte[] file = file(grey, progressive, across, down, restart);
        var expected = ImageIO.read(new ByteArrayInputStream(file)).getRaster();
        Bitmap bitmap = ImageFile.open(file).decode();
        assertEquals(WIDTH * HEIGHT, bitmap.words().length);
        for (int i = 0; i < 4 * bitmap.words().length; i++) {
            int wanted = i % 4 == 3 ? 255 : expected.getSample(i / 4 % WIDTH, i / 4 / WIDTH, grey ? 0 : i % 4);
            assertEquals(wanted, bitmap.words()[i / 4] >> 8 * (i % 4) & 0xff, "byte " + i);
        }
    }

    /** The last four numbers are the stored places of the first two pixels shown. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 1, 0", "2, 36, 0, 35, 0", "3, 36, 20, 35, 20", "4, 0, 20, 1, 20",
        "5, 0, 0, 0, 1", "6, 0, 20, 0, 19", "7, 36, 20, 36, 19", "8, 36, 0, 36, 1"
    })
    void followsTheExifOrientation(short value, int x0, int y0, int x1, int y1) throws Exception {
        byte[] plain = file(false, false, 1, 1, 0);
        for (String order : new String[] {"II", "MM"}) {
            var turned =
                    ByteBuffer.allocate(plain.length + 32).putInt(0xffd8ffe1).putShort((short) 30);
            turned.put(("Exif\0\0" + order).getBytes(StandardCharsets.US_ASCII));
            turned.order(order.equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            turned.putShort((short) 42).putInt(8).putShort((short) 1);
            turned.putShort((short) 0x112)
                    .putShort((short) 3)
                    .putInt(1)
                    .putShort(value)
                    .putShort((short) 0);
            Bitmap shown = ImageFile.open(turned.put(plain, 2, plain.length - 2).array())
                    .decode();
            assertEquals(value < 5 ? WIDTH : HEIGHT, shown.width());
            assertEquals(pixel(ImageFile.open(plain).decode(), x0, y0), pixel(shown, 0, 0));
            assertEquals(pixel(ImageFile.open(plain).decode(), x1, y1), pixel(shown, 1, 0));
        }
    }

    @Test
    void aDamagedFileIsDecodedOrRefusedButNeverTraps() throws IOException {
        var random = new Random(2);
        int decoded = 0;
        for (byte[] file : new byte[][] {file(false, false, 2, 2, 2), file(false, true, 2, 1, 0)}) {
            for (int length = 0; length < file.length; length++) {
                assertFalse(ImageFuzzer.decodes(Arrays.copyOf(file, length)));
            }
            for (int i = 0; i < 5000; i++) {
                byte[] damaged = file.clone();
                damaged[random.nextInt(file.length)] = (byte) random.nextInt();
                decoded += ImageFuzzer.decodes(damaged) ? 1 : 0;
            }
        }
        assertTrue(decoded > 0 && decoded < 10_000);
    }
}
