package dev.softgl.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import dev.softgl.webgl.PixelVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each reference scene runs in HtmlUnit, and the calls that it made there run again through the Java API. */
class ReferenceScenesTest {
    private static final Path REFERENCE = Path.of("../reference");
    /** A typed array is recorded by its bytes, and any other object by a number. */
    private static final String RECORDER = """
            var calls = [], objects = [], context;
            function describe(value) {
              if (ArrayBuffer.isView(value)) {
                var bytes = new Int8Array(value.buffer, value.byteOffset, value.byteLength);
                return { array: value.constructor.name, bytes: Array.from(bytes) };
              }
              if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
              if (objects.indexOf(value) < 0) objects.push(value);
              return { object: objects.indexOf(value) };
            }
            function record(target) {
              return new Proxy(target, { get: function (_, name) {
                return typeof target[name] !== 'function' ? target[name] : function () {
                  var call = { receiver: describe(target), name: name, values: Array.from(arguments, describe) };
                  var result = target[name].apply(target, arguments);
                  if (result && typeof result === 'object') call.result = describe(result);
                  calls.push(call);
                  return name === 'getExtension' && result ? record(result) : result;
                };
              } });
            }
            function render(name) {
              var pixels = ReferenceScenes.render(name, function (type, size, attributes) {
                var canvas = document.createElement('canvas');
                canvas.width = canvas.height = size;
                var gl = canvas.getContext(type, attributes);
                context = { type: type, size: size, attributes: gl.getContextAttributes() };
                return record(gl);
              });
              return JSON.stringify({ context: context, calls: calls, pixels: describe(pixels).bytes });
            }
            """;

    private static JsonObject hashes() throws IOException {
        return hashes(PixelVersion.CURRENT);
    }

    private static JsonObject hashes(int pixelVersion) throws IOException {
        return new Gson()
                .fromJson(Files.readString(REFERENCE.resolve("pixels-" + pixelVersion + ".json")), JsonObject.class);
    }

    static Set<String> scenes() throws IOException {
        return hashes().keySet();
    }

    @Test
    void theScenesOfPixelVersion1KeepTheirBytes() throws IOException {
        JsonObject current = hashes();
        hashes(1).asMap().forEach((scene, hash) -> assertEquals(hash, current.get(scene), scene));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void htmlUnitAndTheJavaApiGiveTheReferenceBytes(String scene) throws IOException, NoSuchAlgorithmException {
        JsonObject recording;
        try (WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.loadHtmlCodeIntoCurrentWindow("<!doctype html>");
            String script = Files.readString(REFERENCE.resolve("scenes.js")) + RECORDER + "render('" + scene + "')";
            recording = new Gson()
                    .fromJson(
                            page.executeJavaScript(script).getJavaScriptResult().toString(), JsonObject.class);
        }
        String expected = hashes().get(scene).getAsString();
        JsonArray calls = recording.getAsJsonArray("calls");
        assertEquals(expected, sha256(new Gson().fromJson(recording.get("pixels"), byte[].class)), "HtmlUnit");
        assertEquals(expected, sha256(Replay.pixels(recording.getAsJsonObject("context"), calls)), "the Java API");
    }

    private static String sha256(byte[] bytes) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
