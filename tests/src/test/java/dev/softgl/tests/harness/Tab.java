package dev.softgl.tests.harness;

import com.google.gson.JsonElement;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** A page of a browser. What the page throws comes back as an AssertionError. */
public final class Tab implements AutoCloseable {
    private final int number;

    Tab(int number) {
        this.number = number;
    }

    /** Calls a method of Puppeteer's Page, such as {@code setViewport} or {@code keyboard.type}. */
    public JsonElement call(String member, Object... values) {
        return Driver.request("call", number, member, values);
    }

    public Tab go(String url) {
        call("goto", url);
        return this;
    }

    /** Runs a script before those of each document that is loaded afterwards. */
    public Tab addInitScript(String script) {
        call("evaluateOnNewDocument", script);
        return this;
    }

    /** The value of an expression, awaited if it is a promise. */
    public JsonElement evaluate(String expression) {
        return call("evaluate", expression);
    }

    public BufferedImage screenshot() {
        String png = call("screenshot", Map.of("encoding", "base64")).getAsString();
        try {
            return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The console's lines since the last call, such as "warn: text". Uncaught errors begin with "error: uncaught". */
    public List<String> takeMessages() {
        return Driver.request("messages", number).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Override
    public void close() {
        call("close");
    }
}
