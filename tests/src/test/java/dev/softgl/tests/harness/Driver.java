package dev.softgl.tests.harness;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.opentest4j.TestAbortedException;

/** The one Node process that runs driver.js, and through it Puppeteer. Its browsers last until the tests end. */
final class Driver {
    private static final Gson GSON = new Gson();
    private static final Set<String> REPORTED = new HashSet<>();

    private static BufferedWriter requests;
    private static BufferedReader replies;

    private Driver() {}

    static synchronized JsonElement request(Object... operationAndValues) {
        try {
            if (requests == null) {
                start();
            }
            requests.write(GSON.toJson(operationAndValues) + "\n");
            requests.flush();
            String line = replies.readLine();
            if (line == null) {
                throw new IOException("driver.js has ended");
            }
            return valueOf(GSON.fromJson(line, JsonObject.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonElement valueOf(JsonObject reply) {
        if (reply.has("missing")) {
            String reason = reply.get("missing").getAsString();
            if (Project.IS_CI) {
                throw new AssertionError(reason);
            }
            if (REPORTED.add(reason)) {
                System.err.println("\nWARNING: BROWSER TESTS ARE SKIPPED. " + reason + "\n");
            }
            throw new TestAbortedException(reason);
        }
        if (reply.has("error")) {
            throw new AssertionError(reply.get("error").getAsString());
        }
        return reply.get("value");
    }

    private static void start() throws IOException {
        Process process = new ProcessBuilder("node", "src/main/js/driver.js")
                .directory(Project.TESTS.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = process.outputWriter(StandardCharsets.UTF_8);
        replies = process.inputReader(StandardCharsets.UTF_8);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                requests.close();
                process.waitFor(15, TimeUnit.SECONDS);
            } catch (IOException | InterruptedException e) {
                System.err.println("driver.js did not end by itself: " + e);
            }
            process.destroy();
        }));
    }
}
