package dev.softgl.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs to their end. */
public final class Command {
    public static final String NPM = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";

    private static final int TIMEOUT_MINUTES = 8;

    private Command() {}

    /** Returns the standard output, trimmed. Fails unless the program ends by itself, and well. */
    public static String run(Path folder, Object... words) {
        return run(folder, Map.of(), words);
    }

    public static String run(Path folder, Map<String, String> environment, Object... words) {
        List<String> command = Arrays.stream(words).map(Object::toString).toList();
        try {
            Path output = Files.createTempFile("softgl", ".out");
            Path errors = Files.createTempFile("softgl", ".err");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            boolean ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
            process.destroyForcibly();
            String text = Files.readString(output);
            String report = command + "\n" + text + Files.readString(errors);
            Files.delete(output);
            Files.delete(errors);
            assertTrue(ended, "did not end: " + report);
            assertEquals(0, process.exitValue(), report);
            return text.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
