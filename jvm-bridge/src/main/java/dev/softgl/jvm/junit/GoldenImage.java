package dev.softgl.jvm.junit;

import dev.softgl.jvm.host.JvmContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.opentest4j.AssertionFailedError;

/** Compares a test's frames with its golden PNG files. The comparison is exact, as SoftGL's pixels are. */
public final class GoldenImage {
    private static final String HOW_TO_ACCEPT = " To accept it, run with -Dsoftgl.golden.update=true.";

    final String testName;
    /** The test's name without the runs of the parameterized classes around it. */
    final String sharedName;

    private final Path directory;
    private final Path output;
    private final boolean updating;

    GoldenImage(Path directory, Path output, String testName, String sharedName, boolean updating) {
        this.directory = directory;
        this.output = output;
        this.testName = testName;
        this.sharedName = sharedName;
        this.updating = updating;
    }

    /**
     * Compares with the golden that is named after the test. A run of a parameterized class that has none of its own
     * takes the one named after the method, if that is there.
     */
    public void assertMatches(BufferedImage actual) {
        boolean shares = !updating && !Files.exists(file(testName)) && Files.exists(file(sharedName));
        assertMatches(shares ? sharedName : testName, actual);
    }

    /** Compares with the golden {@code name.png} of the test's class. */
    public void assertMatches(String name, BufferedImage actual) {
        Path golden = file(name);
        Path actualFile = output.resolve(name + "-actual.png");
        Path differenceFile = output.resolve(name + "-difference.png");
        try {
            Files.deleteIfExists(actualFile);
            Files.deleteIfExists(differenceFile);
            BufferedImage expected = Files.exists(golden) ? ImageIO.read(golden.toFile()) : null;
            Difference difference = expected == null ? null : new Difference(expected, actual);
            if (difference != null && difference.isEmpty()) {
                return;
            }
            write(updating ? golden : actualFile, actual);
            if (updating) {
                return;
            }
            if (difference == null) {
                throw new AssertionFailedError(
                        "There is no golden image " + golden + ". The frame is " + actualFile + "." + HOW_TO_ACCEPT);
            }
            write(differenceFile, difference.image());
            throw new AssertionFailedError("The frame is not " + golden + ": " + difference.describe() + ". See "
                    + actualFile + " and " + differenceFile + "." + HOW_TO_ACCEPT + difference.explain());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compare with " + golden, e);
        }
    }

    private Path file(String name) {
        return directory.resolve(name + ".png");
    }

    private static void write(Path file, BufferedImage image) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, JvmContext.encode(image, "png"));
    }
}
