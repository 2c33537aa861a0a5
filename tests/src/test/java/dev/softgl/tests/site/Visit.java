package dev.softgl.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A tab on the demo site. Closing it asserts that the console has no error that the test has not taken. */
final class Visit implements AutoCloseable {
    static final Path BUILT = Project.ROOT.resolve("demo-site/target/site");

    private static final int PATIENCE_MILLIS = 40_000;

    final Site site = new Site().folder("/some/path/", BUILT);
    final Tab tab;

    Visit(Browser browser) {
        tab = browser.open();
    }

    Visit go(String page) {
        tab.go(site.url("/some/path/" + page));
        return this;
    }

    void await(String condition) {
        try {
            tab.call("waitForFunction", condition, Map.of("polling", 100, "timeout", PATIENCE_MILLIS));
        } catch (AssertionError e) {
            throw new AssertionError("never true: " + condition + "; the console has " + tab.takeMessages(), e);
        }
    }

    void awaitText(String selector, String pattern) {
        await("new RegExp(%s).test(%s?.textContent)".formatted(quote(pattern), element(selector)));
    }

    /** Waits until the screen shows something in an element. */
    void awaitPicture(String selector, Predicate<int[]> isWanted) {
        for (long end = System.currentTimeMillis() + PATIENCE_MILLIS; System.currentTimeMillis() < end; ) {
            if (isWanted.test(look(selector))) {
                return;
            }
        }
        throw new AssertionError(selector + " never shows what it should; the console has " + tab.takeMessages());
    }

    /** Waits for three different looks, since the first may be of the blank canvas. */
    void awaitMotion(String selector) {
        Set<Integer> seen = new HashSet<>();
        awaitPicture(selector, pixels -> seen.add(Arrays.hashCode(pixels)) && seen.size() == 3);
    }

    /** Whether the page draws nothing for some frames, once it has drawn. */
    boolean isStill() {
        awaitText("#frame-time", "\\d");
        return tab.evaluate("""
                (async () => {
                  const pass = async () => { for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame); };
                  await pass();
                  const gl = document.querySelector('canvas').getContext('webgl2');
                  let frames = 0;
                  gl.clear = () => frames++;
                  await pass();
                  delete gl.clear;
                  return frames === 0;
                })()""").getAsBoolean();
    }

    /** The middle of an element, clear of rounded corners. A canvas itself is cleared once its frame is shown. */
    private int[] look(String selector) {
        JsonElement found = tab.evaluate(element(selector) + "?.getBoundingClientRect().toJSON()");
        if (found.isJsonNull()) {
            await(element(selector));
            return look(selector);
        }
        JsonObject box = found.getAsJsonObject();
        int width = box.get("width").getAsInt() / 2;
        int height = box.get("height").getAsInt() / 2;
        int x = box.get("x").getAsInt() + width / 2;
        int y = box.get("y").getAsInt() + height / 2;
        return tab.screenshot().getRGB(x, y, width, height, null, 0, width);
    }

    String read(String selector, String property) {
        return tab.evaluate(element(selector) + "." + property).getAsString();
    }

    private static String quote(String text) {
        return new Gson().toJson(text);
    }

    private static String element(String selector) {
        return "document.querySelector(" + quote(selector) + ")";
    }

    @Override
    public void close() {
        try (site;
                tab) {
            List<String> errors = tab.takeMessages().stream()
                    .filter(message -> message.startsWith("error"))
                    .toList();
            assertEquals(List.of(), errors);
        }
    }
}
