package dev.softgl.site;

import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;

/** Draws the reference scenes in HtmlUnit, and writes their hashes for the determinism page. */
public final class ReferenceHashes {
    private static final String RENDER = """
            function render(name) {
              return ReferenceScenes.render(name, function (type, size, attributes) {
                var canvas = document.createElement('canvas');
                canvas.width = canvas.height = size;
                return canvas.getContext(type, attributes);
              });
            }
            """;

    private ReferenceHashes() {}

    /** The arguments are the script with the scenes, and the JSON file to write. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        StringJoiner hashes = new StringJoiner(", ");
        try (WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.loadHtmlCodeIntoCurrentWindow("<!doctype html>");
            page.executeJavaScript(Files.readString(Path.of(arguments[0])) + RENDER);
            for (String name : evaluateList(page, "ReferenceScenes.names")) {
                hashes.add("\"%s\": \"%s\"".formatted(name, sha256(evaluateList(page, "render('" + name + "')"))));
            }
        }
        String host = "Java %d (%s, %s)"
                .formatted(Runtime.version().feature(), System.getProperty("os.name"), System.getProperty("os.arch"));
        Files.writeString(Path.of(arguments[1]), "{\"host\": \"%s\", \"hashes\": {%s}}%n".formatted(host, hashes));
    }

    private static String[] evaluateList(HtmlPage page, String expression) {
        return page.executeJavaScript(expression + ".join()")
                .getJavaScriptResult()
                .toString()
                .split(",");
    }

    private static String sha256(String[] bytes) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String value : bytes) {
            digest.update((byte) Integer.parseInt(value));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
