package dev.softgl.jvm.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

class GoldenImageTest {
    @TempDir
    Path folder;

    private final BufferedImage frame = new BufferedImage(4, 3, BufferedImage.TYPE_INT_ARGB);

    private GoldenImage golden(boolean updating) {
        return golden("scene", updating);
    }

    private GoldenImage golden(String run, boolean updating) {
        return new GoldenImage(folder.resolve("golden"), folder.resolve("out"), run, "scene", updating);
    }

    private String failure(BufferedImage actual) {
        return assertThrows(AssertionFailedError.class, () -> golden(false).assertMatches(actual))
                .getMessage();
    }

    @Test
    void aMissingGoldenFailsAndIsNotWritten() {
        assertTrue(failure(frame).contains("no golden image"));
        assertFalse(Files.exists(folder.resolve("golden")));
        assertTrue(Files.exists(folder.resolve("out/scene-actual.png")));
    }

    @Test
    void aMismatchSaysHowManyPixelsDifferAndWhere() throws IOException {
        golden(true).assertMatches(frame);
        frame.setRGB(1, 0, 0x01000000);
        frame.setRGB(3, 2, 0x00000700);
        String message = failure(frame);
        assertTrue(message.contains("2 of 12 pixels differ, by up to 7 of 255, from (1, 0) to (3, 2)"), message);
        BufferedImage difference =
                ImageIO.read(folder.resolve("out/scene-difference.png").toFile());
        assertEquals(0xffff0000, difference.getRGB(1, 0));
        assertEquals(0xffc0c0c0, difference.getRGB(0, 0));
    }

    @Test
    void anotherSizeIsAMismatch() {
        golden(true).assertMatches(frame);
        assertTrue(failure(frame.getSubimage(0, 0, 4, 2)).contains("4x2 instead of 4x3"));
    }

    @Test
    void updatingReplacesTheGoldenAndRemovesOldFailures() {
        golden(true).assertMatches(frame);
        frame.setRGB(0, 0, 0x00123456);
        failure(frame);
        golden(true).assertMatches(frame);
        golden(false).assertMatches(frame);
        assertFalse(Files.exists(folder.resolve("out/scene-actual.png")));
    }

    @Test
    void runsShareAGoldenUntilEachHasItsOwn() {
        golden(true).assertMatches(frame);
        golden("scene-1", false).assertMatches(frame);
        BufferedImage other = frame.getSubimage(0, 0, 2, 2);
        assertThrows(AssertionFailedError.class, () -> golden("scene-2", false).assertMatches(other));
        golden("scene-2", true).assertMatches(other);
        golden("scene-2", false).assertMatches(other);
        golden("scene-1", false).assertMatches(frame);
    }

    @RepeatedTest(2)
    @ExtendWith(GoldenImageExtension.class)
    void eachRunOfATestHasItsOwnName(GoldenImage golden, RepetitionInfo run) {
        assertEquals("eachRunOfATestHasItsOwnName-" + run.getCurrentRepetition(), golden.testName);
    }

    @Nested
    @ParameterizedClass
    @ValueSource(ints = {1, 2})
    @ExtendWith(GoldenImageExtension.class)
    class EachRunOfAClass {
        @Parameter
        int number;

        @Test
        void hasItsOwnName(GoldenImage golden) {
            assertEquals("hasItsOwnName-" + number, golden.testName);
            assertEquals("hasItsOwnName", golden.sharedName);
        }

        @RepeatedTest(2)
        void comesFirst(GoldenImage golden, RepetitionInfo run) {
            assertEquals("comesFirst-" + number + "-" + run.getCurrentRepetition(), golden.testName);
            assertEquals("comesFirst-" + run.getCurrentRepetition(), golden.sharedName);
        }
    }
}
