package dev.softgl.browser.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.browser.image.Original.Outcome;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pixels are written 0xAABBGGRR. The converted colours are those that Chromium draws. */
class OriginalTest {
    private static final int ORANGE = 0xff1464c8;
    private static final int HIDDEN_ORANGE = 0x001464c8;
    private static final int LINEAR_ORANGE = 0xff4fa8e5;

    private static final Original.Wish STORED = new Original.Wish(ColorProfile.SRGB, false, false, false);
    private static final Original.Wish FAINT = new Original.Wish(ColorProfile.SRGB, true, true, false);

    private record Row(int[] pixels) implements Original.Drawing {
        @Override
        public void read(int row, int[] into) {
            System.arraycopy(pixels, 0, into, 0, into.length);
        }

        @Override
        public void write(int row, int[] words) {
            System.arraycopy(words, 0, pixels, 0, words.length);
        }
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    /** A PNG file of one row, with one chunk about its colours. */
    private static ImageFile png(String type, byte[] chunk, int... pixels) throws IOException, ImageException {
        int[] row = IntStream.range(-1, 4 * pixels.length)
                .map(i -> i < 0 ? 0 : pixels[i / 4] >> 8 * (i % 4))
                .toArray();
        return ImageFile.open(
                PngTest.file(pixels.length, 1, 8, 6, Png.name(type), chunk, Png.IDAT, PngTest.deflated(row)));
    }

    private static ImageFile linear(int... pixels) throws IOException, ImageException {
        return png("gAMA", words(100_000), pixels);
    }

    private static Outcome restore(ImageFile file, Original.Wish wish, int... drawn) throws ImageException {
        return new Original(file)
                .restore(new Row(drawn), new Original.Area(drawn.length, 1, 0, 0, drawn.length, 1), wish);
    }

    @Test
    void aColourUnderNoAlphaIsConvertedAsTheOthersWere() throws Exception {
        int[] drawn = {LINEAR_ORANGE, 0};
        assertEquals(Outcome.RESTORED, restore(linear(ORANGE, HIDDEN_ORANGE), FAINT, drawn));
        assertArrayEquals(new int[] {LINEAR_ORANGE, LINEAR_ORANGE & 0xffffff}, drawn);
    }

    @Test
    void aProfileThatTheBrowserIgnoredIsIgnored() throws Exception {
        int[] drawn = {ORANGE, 0};
        assertEquals(Outcome.RESTORED, restore(linear(ORANGE, HIDDEN_ORANGE), FAINT, drawn));
        assertArrayEquals(new int[] {ORANGE, HIDDEN_ORANGE}, drawn);
    }

    @Test
    void storedValuesReplaceConvertedOnesOnlyIfTheyExplainThem() throws Exception {
        int[] drawn = {LINEAR_ORANGE};
        assertEquals(Outcome.DIFFERENT, restore(linear(0xff14c864), STORED, drawn));
        assertEquals(Outcome.DIFFERENT, restore(linear(ORANGE - (1 << 24)), STORED, drawn));
        assertEquals(Outcome.DIFFERENT, restore(linear(ORANGE, ORANGE), STORED, drawn));
        assertEquals(LINEAR_ORANGE, drawn[0]);
        assertEquals(Outcome.RESTORED, restore(linear(ORANGE), STORED, drawn));
        assertEquals(ORANGE, drawn[0]);
    }

    @Test
    void aPictureThatIsSlightlyOffEverywhereIsAnother() throws Exception {
        int[] stored = IntStream.generate(() -> ORANGE + 0x600).limit(50).toArray();
        int[] drawn = IntStream.generate(() -> LINEAR_ORANGE).limit(50).toArray();
        assertEquals(Outcome.DIFFERENT, restore(linear(stored), STORED, drawn));
    }

    @Test
    void underAnUnknownProfileEqualValuesMustHaveGivenEqualColours() throws Exception {
        byte[] hdr = {9, 16, 0, 1};
        assertEquals(Outcome.RESTORED, restore(png("cICP", hdr, ORANGE, ORANGE), STORED, -1, -1));
        assertEquals(Outcome.DIFFERENT, restore(png("cICP", hdr, ORANGE, ORANGE), STORED, -1, ORANGE));
    }

    @Test
    void aFileThatMeansSrgbHasNothingToAdd() throws Exception {
        assertEquals(Outcome.NO_GAIN, restore(png("gAMA", words(45455), ORANGE), STORED, ORANGE));
        assertEquals(Outcome.NO_GAIN, restore(png("cICP", new byte[] {1, 13, 0, 1}, ORANGE), STORED, ORANGE));
    }

    @Test
    void gammaAndPrimariesConvertAsInChromium() {
        PngColors colors = new PngColors();
        colors.read(Png.name("cHRM"), words(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000));
        assertSame(ColorProfile.SRGB, colors.profile());
        colors.read(Png.name("gAMA"), words(45455));
        assertEquals(0xff0064e3, new ColorTransform(colors.profile(), ColorProfile.SRGB).apply(ORANGE));
        assertEquals(0xff2c69bb, new ColorTransform(ColorProfile.SRGB, ColorProfile.DISPLAY_P3).apply(ORANGE));
    }

    @Test
    void theJdksProfilesAreUnderstood() {
        assertTrue(transformOf(ColorSpace.CS_sRGB).isNeutral());
        assertEquals(LINEAR_ORANGE, transformOf(ColorSpace.CS_LINEAR_RGB).apply(ORANGE));
        assertEquals(0xffa8a8a8, transformOf(ColorSpace.CS_GRAY).apply(0xff646464));
        assertSame(
                ColorProfile.UNKNOWN,
                IccProfile.read(ICC_Profile.getInstance(ColorSpace.CS_CIEXYZ).getData()));
    }

    private static ColorTransform transformOf(int space) {
        return new ColorTransform(IccProfile.read(ICC_Profile.getInstance(space).getData()), ColorProfile.SRGB);
    }

    @Test
    void aDamagedProfileIsReadOrUnknownButNeverTraps() {
        Random random = new Random(3);
        int unknown = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] bytes = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            ColorProfile profile = IccProfile.read(bytes);
            if (profile == ColorProfile.UNKNOWN) {
                unknown++;
            } else {
                assertEquals(255, new ColorTransform(profile, ColorProfile.SRGB).apply(ORANGE) >>> 24);
            }
        }
        assertTrue(unknown > 0 && unknown < 3000);
    }
}
