package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Libraries from npm, unchanged, put on the screen what they put there with SwiftShader. */
class LibrariesTest {
    private static final Path PICTURES = Project.TESTS.resolve("target/libraries");
    private static final int VISIBLE_LEVELS = 8;
    /** SwiftShader and llvmpipe differ from each other in up to 0.3% of pixels. */
    private static final double MAX_PERCENT_DIFFERENT = 0.5;

    private static final String PAGE = """
            <!doctype html><meta charset=utf-8><script src=softgl.js></script>
            <body style='margin:0;overflow:hidden'><canvas width=1280 height=720></canvas><script src=scene.js></script>""";

    private static final String DRAW = """
            (async () => {
              const { gl, frame } = await Scene.default(document.querySelector('canvas'));
              for (const t of [0, 7]) await new Promise(resolve => requestAnimationFrame(() => resolve(frame(t))));
              await SoftGL.idle();
              const { width, height } = gl.canvas;
              return { width, height, error: gl.getError(), isSoftGl: SoftGL.info(gl) !== null };
            })()""";

    @ParameterizedTest
    @ValueSource(strings = {"pixi", "plotly", "openlayers", "tensorflow", "three-effects", "maplibre", "babylon"})
    void showsWhatSwiftShaderShows(String scene) throws IOException {
        try (Site site = Site.withBundle()
                .file("/index.html", PAGE)
                .module("/scene.js", Project.TESTS.resolve("src/bench/scenes/" + scene + ".js"))) {
            int[] ours = show(Browser.CHROMIUM, site, scene + ".png");
            int[] theirs = show(Browser.SWIFTSHADER, site, scene + ".swiftshader.png");
            assertTrue(Arrays.stream(theirs).distinct().count() > 1000, "the scene is not blank");
            assertEquals(theirs.length, ours.length);
            long different = IntStream.range(0, ours.length)
                    .filter(i -> differVisibly(ours[i], theirs[i]))
                    .count();
            double percent = 100.0 * different / ours.length;
            assertTrue(percent <= MAX_PERCENT_DIFFERENT, percent + "% of pixels differ; see " + PICTURES);
        }
    }

    private static int[] show(Browser browser, Site site, String file) throws IOException {
        try (Tab tab = browser.open(site.url("/"))) {
            JsonObject outcome = tab.evaluate(DRAW).getAsJsonObject();
            assertEquals(browser != Browser.SWIFTSHADER, outcome.get("isSoftGl").getAsBoolean());
            assertEquals(0, outcome.get("error").getAsInt());
            List<String> complaints = tab.takeMessages().stream()
                    .filter(message -> message.startsWith("error") || message.contains("SoftGL"))
                    .toList();
            assertEquals(List.of(), complaints);

            int width = outcome.get("width").getAsInt();
            int height = outcome.get("height").getAsInt();
            BufferedImage picture = tab.screenshot().getSubimage(0, 0, width, height);
            ImageIO.write(
                    picture,
                    "png",
                    Files.createDirectories(PICTURES).resolve(file).toFile());
            return picture.getRGB(0, 0, width, height, null, 0, width);
        }
    }

    private static boolean differVisibly(int first, int second) {
        return IntStream.of(0, 8, 16)
                .anyMatch(shift -> Math.abs((first >> shift & 0xff) - (second >> shift & 0xff)) > VISIBLE_LEVELS);
    }
}
