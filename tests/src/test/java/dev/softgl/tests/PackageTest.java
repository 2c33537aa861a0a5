package dev.softgl.tests;

import static dev.softgl.tests.harness.Command.NPM;
import static dev.softgl.tests.harness.Command.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import dev.softgl.webgl.PixelVersion;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packed npm package, installed outside the checkout, runs the examples. */
class PackageTest {
    private static final Path MODULES = Project.TESTS.resolve("node_modules");
    private static final List<String> LINKED = List.of(
            "three", "regl", "jest-environment-jsdom", "happy-dom", "vitest", "playwright-core", "puppeteer-core");
    private static final int ORANGE = 0xffff3300;

    @TempDir
    static Path home;

    /** Node 22, from the package of that name, since the machine's may be older. */
    private static Path node;

    @BeforeAll
    static void install() throws IOException {
        node = MODULES.resolve("node/bin/node");
        if (!Files.exists(node)) {
            run(Project.TESTS, NPM, "rebuild", "node");
        }
        Files.writeString(home.resolve("package.json"), "{}");
        String archive = run(home, NPM, "pack", "--silent", Project.DIST);
        run(home, NPM, "install", "--offline", "--no-audit", "./" + archive);
        for (String name : LINKED) {
            Files.createSymbolicLink(home.resolve("node_modules").resolve(name), MODULES.resolve(name));
        }
        copy(Project.ROOT.resolve("examples"));
        copy(Project.TESTS.resolve("src/test/consumer"));
    }

    @AfterAll
    static void unlink() throws IOException {
        for (String name : LINKED) {
            Files.deleteIfExists(home.resolve("node_modules").resolve(name));
        }
    }

    private static void copy(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = home.resolve(folder.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    private static BufferedImage picture(String name) throws IOException {
        return ImageIO.read(home.resolve(name).toFile());
    }

    @Test
    void nodeGivesTheReferenceHashes() throws IOException {
        String expected = Files.readString(Project.REFERENCE.resolve("pixels-" + PixelVersion.CURRENT + ".json"));
        assertEquals(
                JsonParser.parseString(expected),
                JsonParser.parseString(run(home, node, "hashes.mjs", Project.REFERENCE.resolve("scenes.js"))),
                "Pixels have changed; see `npm run renew-pixels` in docs/testing.md");
        assertEquals("" + PixelVersion.CURRENT, run(home, node, "-p", "`${require('softgl').pixelVersion}`"));
    }

    /** Each is a file of {@code src/test/consumer}, for Node's own test runner. */
    @ParameterizedTest
    @ValueSource(strings = {"threads"})
    void theTestsOfAConsumerPass(String name) {
        run(home, node, name + ".test.mjs");
    }

    @Test
    void aFrameIsSavedTheRightWayUpAndTheProcessEnds() throws IOException {
        run(home, node, "node/triangle.mjs");
        BufferedImage triangle = picture("triangle.png");
        assertEquals(0, triangle.getRGB(30, 30));
        assertEquals(0xff1e1dff, triangle.getRGB(30, 226));
    }

    @Test
    void threeJsDrawsInNode() throws IOException {
        run(home, node, "node/three.mjs");
        BufferedImage frame = picture("three.png");
        assertEquals(0xff000080, frame.getRGB(2, 2));
        int middle = frame.getRGB(128, 120);
        assertTrue((middle >> 16 & 0xff) > 150 && (middle & 0xff) < 30, Integer.toHexString(middle));
    }

    @Test
    void reglDrawsThroughTheCallFormOfHeadlessGl() {
        assertEquals("255,51,0,255", run(home, node, "headless-gl/regl.cjs"));
    }

    @Test
    void anOldNodeIsToldTheVersionNeeded() {
        String script = """
                Object.defineProperty(process.versions, 'node', { value: '20.1.0' });
                try { require('softgl').createContext(1, 1) } catch (error) { console.log(error.message) }""";
        assertEquals("SoftGL needs Node 22.12 or newer; this is Node 20.1.0.", run(home, node, "-e", script));
    }

    @Test
    void jestDrawsInJsdom() {
        run(home.resolve("jest"), node, MODULES.resolve("jest/bin/jest.js"), "--config=jest.config.cjs", "-i");
    }

    @Test
    void vitestDrawsInHappyDom() {
        run(home.resolve("vitest"), node, MODULES.resolve("vitest/vitest.mjs"), "run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"playwright", "puppeteer"})
    void aScreenshotHasTheFramesOfAPageAndItsIframe(String tool) throws IOException {
        Map<String, String> environment = Map.of("CHROMIUM", Browser.CHROMIUM.executable());
        assertTrue(
                run(home, environment, node, "browser-tests/" + tool + ".mjs").contains("SoftGL"));
        BufferedImage screenshot = picture(tool + ".png");
        assertEquals(List.of(ORANGE, ORANGE), List.of(screenshot.getRGB(50, 50), screenshot.getRGB(150, 50)));
    }

    @Test
    void viteBundlesTheFallback() {
        run(home.resolve("vite"), node, MODULES.resolve("vite/bin/vite.js"), "build");
        try (Site site = new Site().folder("/", home.resolve("vite/dist"));
                Tab tab = Browser.CHROMIUM.open(site.url("/"))) {
            assertEquals("SoftGL", tab.evaluate("drawnBy").getAsString());
            assertEquals(ORANGE, tab.screenshot().getRGB(50, 50));
        }
    }

    @Test
    void theDeclarationsCompile() {
        Path compiler = Project.ROOT.resolve("node_modules/typescript/bin/tsc");
        run(home, node, compiler, "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "types.mts");
    }

    /** This builds the last commit again, which takes a minute. */
    @Test
    @EnabledIfSystemProperty(named = "ci", matches = "true")
    void installsFromAGitUrl(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("package.json"), "{}");
        run(
                folder,
                NPM,
                "install",
                "--no-audit",
                "git+file://" + Project.ROOT.toUri().getRawPath());
        assertEquals("7", run(folder, node, "-p", "`${require('softgl/gl')(7, 1).drawingBufferWidth}`"));
    }
}
