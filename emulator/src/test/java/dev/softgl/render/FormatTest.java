package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Blit;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatTest {
    static Stream<PixelFormat> colorFormats() {
        return Arrays.stream(PixelFormat.values()).filter(format -> !format.isCompressed() && !format.isDepth());
    }

    /** Plain code for what the table says. */
    private static double decode(Layout layout, int channel, int[] words) {
        int width = layout.width(channel);
        long field =
                (words[layout.offset(channel) / 32] & 0xffffffffL) >>> layout.offset(channel) % 32 & (1L << width) - 1;
        long signed = field << 64 - width >> 64 - width;
        int mantissaBits = width == 16 ? 10 : width - 5;
        long exponent = field >> mantissaBits & 31;
        double mantissa = (field & (1L << mantissaBits) - 1) / Math.scalb(1.0, mantissaBits);
        double size = exponent == 31
                ? Double.NaN
                : exponent == 0 ? Math.scalb(mantissa, -14) : Math.scalb(1 + mantissa, (int) exponent - 15);
        return switch (layout.encoding()) {
            case UNORM, SRGB -> field / (Math.scalb(1.0, width) - 1);
            case SNORM -> Math.max(-1, signed / (Math.scalb(1.0, width - 1) - 1));
            case FLOAT -> width == 32 ? Float.intBitsToFloat((int) field) : width == 16 && signed < 0 ? -size : size;
            case SHARED_EXPONENT -> Math.scalb((double) field, (words[0] >>> 27) - 24);
            case UINT -> field;
            case INT -> signed;
        };
    }

    @ParameterizedTest
    @MethodSource("colorFormats")
    void pixelsKeepTheirValuesThroughASurfaceAndThroughFloats(PixelFormat format) {
        Rig rig = new Rig();
        Layout layout = format.packed();
        Random random = new Random(format.ordinal());
        int width = 61;
        Rect area = new Rect(0, 0, width, 1);
        Image image = rig.surface(format, width, 1, 1);
        int payload = rig.out.upload(image, area, 1, Rig.data(format, width));
        int copy = rig.heap.allocate(16 * width);
        for (int i = 0; i < width * layout.bytes(); i++) {
            rig.memory.putByte(payload + i, random.nextInt());
        }
        rig.memory.copy(payload, copy, width * layout.bytes());
        PixelFormat wide = !layout.encoding().isInteger()
                ? PixelFormat.RGBA32F
                : layout.encoding() == Encoding.INT ? PixelFormat.RGBA32I : PixelFormat.RGBA32UI;
        int widened = rig.heap.allocate(16 * width);
        rig.out.readPixels(image, area, Rig.data(wide, width), widened);
        rig.out.finish();
        rig.memory.copy(widened, rig.out.upload(image, area, 1, Rig.data(wide, width)), 16 * width);
        int again = rig.heap.allocate(16 * width);
        rig.out.readPixels(image, area, Rig.data(format, width), again);
        rig.out.finish();
        // Formats of few bits are stored in bytes.
        double tolerance = format.stored().bytes() == 4 && layout.bytes() == 2 ? 0.5 / 255 : 1e-7;
        for (int x = 0; x < width; x++) {
            for (int channel = 0; channel < 4; channel++) {
                double expected = layout.has(channel)
                        ? decode(layout, channel, words(rig, copy + x * layout.bytes()))
                        : Double.NaN;
                if (!Double.isNaN(expected)) {
                    double read = decode(wide.packed(), channel, words(rig, widened + 16 * x));
                    assertEquals(expected, read, layout.encoding().isNormalized() ? tolerance : 0);
                    assertEquals(expected, decode(layout, channel, words(rig, again + x * layout.bytes())), 0);
                }
            }
        }
    }

    private static int[] words(Rig rig, int address) {
        int[] words = new int[4];
        Arrays.setAll(words, i -> rig.memory.getInt(address + 4 * i));
        return words;
    }

    @Test
    void everySrgbValueFollowsTheCurveAndComesBack() {
        Rig rig = new Rig();
        float[] encoded = new float[4 * 256];
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = i / 4 * (1f / 255);
        }
        Image srgb = rig.texture(PixelFormat.SRGB8_ALPHA8, 256, 1, encoded);
        Image linear = rig.surface(PixelFormat.RGBA32F, 256, 1, 1);
        rig.out.blit(Blit.copy(srgb, new Rect(0, 0, 256, 1), linear, 0, 0));
        float[] decoded = rig.read(linear, 256, 1);
        for (int i = 0; i < 256; i++) {
            double value = i / 255.0;
            assertEquals(
                    value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4), decoded[4 * i], 1.3e-4);
        }
        assertEquals(1, decoded[4 * 255]);
        rig.out.blit(Blit.copy(linear, new Rect(0, 0, 256, 1), srgb, 0, 0));
        assertArrayEquals(encoded, rig.read(srgb, 256, 1));
    }

    @ParameterizedTest
    @MethodSource("colorFormats")
    void samplesThatAreAlikeResolveAsOthersDo(PixelFormat format) {
        assertArrayEquals(resolve(new Rig(1, false), format), resolve(new Rig(), format));
    }

    @ParameterizedTest
    @MethodSource("colorFormats")
    void aLevelOfExactlyHalfTheSizeIsFilteredAsOthersAre(PixelFormat format) {
        assertArrayEquals(halve(new Rig(1, false), format), halve(new Rig(), format));
    }

    /** Returns the channels of the level after one of random bytes. */
    private static float[] halve(Rig rig, PixelFormat format) {
        Random random = new Random(format.ordinal());
        Image source = rig.surface(format, 22, 6, 1);
        Image half = rig.surface(format, 11, 3, 1);
        int bytes = 22 * 6 * format.stored().bytes();
        int texels = rig.out.restore(source, new Rect(0, 0, 22, 6), bytes);
        for (int i = 0; i < bytes; i++) {
            rig.memory.putByte(texels + i, random.nextInt(256));
        }
        rig.out.downsample(source.surface(), half.surface());
        return rig.read(half, 11, 3);
    }

    /** Returns the stored bytes of a row of random pixels, few of which have a sample that differs. */
    private static int[] resolve(Rig rig, PixelFormat format) {
        Random random = new Random(format.ordinal());
        Rect row = new Rect(0, 0, 203, 1);
        int bytes = row.width() * format.stored().bytes();
        Image source = rig.surface(format, row.width(), 1, 4);
        Image resolved = rig.surface(format, row.width(), 1, 1);
        int samples = rig.out.restore(source, row, 4 * bytes);
        for (int i = 0; i < 4 * bytes; i++) {
            boolean repeats = i >= bytes && random.nextInt(bytes) >= 10;
            int fresh = random.nextBoolean() ? 0xff : random.nextInt(256);
            rig.memory.putByte(samples + i, repeats ? rig.memory.getByte(samples + i % bytes) : fresh);
        }
        rig.out.blit(Blit.copy(source, row, resolved, 0, 0));
        rig.out.finish();
        int first =
                rig.renderer.snapshots().resources().surface(resolved.surface()).address(0, 0, 0);
        return IntStream.range(first, first + bytes).map(rig.memory::getByte).toArray();
    }

    @Test
    void aFrameIsUprightWithStraightAlpha() {
        Rig rig = new Rig();
        Image image = rig.texture(PixelFormat.RGBA8, 1, 2, 0.2f, 0, 0.4f, 0.4f, 0, 1, 0, 1);
        rig.out.present(image.surface(), true);
        rig.out.finish();
        assertArrayEquals(new int[] {0xff00ff00, 0x66ff0080}, rig.frames.get(0));
    }
}
