package dev.softgl.tests;

import static dev.softgl.tests.harness.Command.NPM;
import static dev.softgl.tests.harness.Command.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.NodeJs;
import dev.softgl.tests.harness.Outside;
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
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packed npm package, installed outside the checkout, runs the examples. */
class PackageTest {
    private static final Path MODULES = Outside.MODULES;
    private static final String LINKED = """
            @babylonjs @napi-rs @playwright @vitest happy-dom jest-environment-jsdom jsdom playwright-core pngjs puppeteer-core
            regl three twgl.js vitest""";
    private static final int ORANGE = 0xffff3300;

    @TempDir
    static Path home;

    private static Outside outside;
    private static Path archive;
    private static Path node;

    @BeforeAll
    static void install() throws IOException {
        node = NodeJs.version22();
        Files.writeString(home.resolve("package.json"), "{}");
        archive = home.resolve(run(home, NPM, "pack", "--silent", Project.DIST));
        run(home, NPM, "install", "--offline", "--no-audit", archive);
        outside = new Outside(home);
        outside.linkPackages(MODULES, LINKED.split("\\s"));
        outside.linkPackages(Project.ROOT.resolve("node_modules"), "@types", "esbuild");
        outside.copy(Project.ROOT.resolve("examples"));
        outside.copy(Project.TESTS.resolve("src/test/consumer"));
    }

    @AfterAll
    static void unlink() throws IOException {
        outside.close();
    }

    private static String runWithChromium(Path folder, Object... words) {
        return run(folder, Map.of("CHROMIUM", Browser.CHROMIUM.executable()), words);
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

    /** Each is a file of {@code src/test/consumer} for Node's own test runner, and its argument. */
    @ParameterizedTest
    @CsvSource({
        "threads,''",
        "memory,''",
        "headless-gl,''",
        "images,''",
        "dom,jsdom",
        "dom,happy-dom",
        "dom,jsdom-with-canvas"
    })
    void theTestsOfAConsumerPass(String name, String argument) {
        run(home, node, "--expose-gc", name + ".test.mjs", argument);
    }

    @ParameterizedTest
    @ValueSource(strings = {"playwright", "puppeteer"})
    void noPageOfATestGetsTheBrowsersWebGl(String tool) {
        runWithChromium(home, node, "automation.test.mjs", tool);
    }

    @Test
    void playwrightTestsNeedOneImport() {
        String report = runWithChromium(
                home.resolve("playwright-test"), node, MODULES.resolve("@playwright/test/cli.js"), "test");
        assertTrue(report.contains("6 passed"), report);
    }

    @Test
    void vitestDrawsInABrowser() {
        runWithChromium(home.resolve("vitest-browser"), node, MODULES.resolve("vitest/vitest.mjs"), "run");
    }

    /** Without its path in {@code OLDEST_NODE}, a newer Node has the feature switched off that the oldest lacks. */
    @Test
    void theOldestNodeHasHelpersToo() {
        String oldest = System.getenv("OLDEST_NODE");
        String some = "--test-name-pattern=first draw|same bytes";
        if (oldest == null) {
            run(home, node, "--no-experimental-wasm-exnref", some, "threads.test.mjs");
        } else {
            run(home, oldest, some, "threads.test.mjs");
        }
    }

    @Test
    void aTexturedModelBecomesAPng() throws IOException {
        run(home, node, "node/gltf.mjs", "node/die.gltf", "die.png");
        BufferedImage die = picture("die.png");
        assertEquals(0, die.getRGB(2, 2));
        int face = die.getRGB(60, 110);
        int pip = die.getRGB(110, 122);
        assertTrue((face >> 16 & 0xff) > 120 && (face & 0xff) < 40, Integer.toHexString(face));
        assertTrue((pip & 0xff) > 160, Integer.toHexString(pip));
    }

    @Test
    void babylonDrawsInNode() throws IOException {
        BufferedImage texel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        texel.setRGB(0, 0, ORANGE);
        ImageIO.write(texel, "png", home.resolve("texel.png").toFile());
        run(home, node, "node/babylon.mjs", "texel.png", "box.png");
        assertEquals(ORANGE, picture("box.png").getRGB(128, 128));
    }

    /** Both libraries are as published. Only {@code canvas}, which would need a compiler, is a stand-in. */
    @Test
    void oneOverridePutsItInPlaceOfGl() throws IOException {
        Path folder = home.resolve("gl-override");
        run(folder, NPM, "pkg", "set", "overrides.gl=file:" + archive);
        run(
                folder,
                NPM,
                "install",
                "--ignore-scripts",
                "--install-links",
                "--prefer-offline",
                "--no-audit",
                "./canvas");
        assertEquals("19,23 43,52 WebGL 1.0 (SoftGL)", run(folder, node, "gpu.cjs"));

        BufferedImage sprite = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        sprite.setRGB(2, 1, 0x123456);
        ImageIO.write(sprite, "png", folder.resolve("sprite.png").toFile());
        run(folder, node, "pixi.mjs", folder.resolve("sprite.png"));
        BufferedImage frame = picture("gl-override/pixi.png");
        assertEquals(
                List.of(0xff123456, ORANGE, 0xff000080),
                List.of(frame.getRGB(2, 1), frame.getRGB(30, 30), frame.getRGB(99, 99)));
    }

    @Test
    void requireBundlesForABrowser() {
        String script = """
                const stdin = { contents: "require('softgl').install()", resolveDir: '.' };
                const { metafile } = require('esbuild').buildSync({ stdin, bundle: true, write: false, metafile: true });
                Object.keys(metafile.inputs)[0]""";
        assertEquals("node_modules/softgl/index.js", run(home, node, "-p", script));
    }

    @Test
    void theManifestAndTheDeclarationsAreSound() {
        run(home, node, MODULES.resolve("publint/src/cli.js"), "--strict", archive);
        Path checker = MODULES.resolve("@arethetypeswrong/cli/dist/index.js");
        // The classic scripts are files to serve, not modules, and "auto" and "debug" are for bundlers.
        run(
                home,
                node,
                checker,
                archive,
                "--profile=node16",
                "--exclude-entrypoints",
                "softgl.js",
                "softgl-debug.js",
                "softgl-loader.js",
                "auto",
                "debug");
        run(home, node, checker, archive, "--profile=esm-only", "--entrypoints", "auto", "debug");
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
    void anOldNodeIsToldTheVersionNeededInAFewLines() {
        String script = """
                const old = `Object.defineProperty(process.versions, 'node', { value: '22.9.0' });
                  require('softgl').createContext(1, 1)`;
                `${child_process.spawnSync(process.execPath, ['-e', old]).stderr}`""";
        String complaint = run(home, node, "-p", script);
        assertTrue(complaint.length() < 2000, complaint.length() + " characters");
        assertTrue(complaint.contains("SoftGL needs Node 22.12 or newer; this is Node 22.9.0."), complaint);
    }

    @Test
    void jestDrawsInJsdom() {
        run(
                home.resolve("jest"),
                node,
                "--experimental-vm-modules",
                MODULES.resolve("jest/bin/jest.js"),
                "--config=jest.config.cjs",
                "-i");
    }

    @Test
    void vitestDrawsInHappyDom() {
        run(home.resolve("vitest"), node, MODULES.resolve("vitest/vitest.mjs"), "run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"playwright", "puppeteer"})
    void aScreenshotHasTheFramesOfAPageAndItsIframe(String tool) throws IOException {
        assertTrue(runWithChromium(home, node, "browser-tests/" + tool + ".mjs").contains("SoftGL"));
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

    /** {@code preserve} resolves modules as a bundler does. */
    @ParameterizedTest
    @ValueSource(strings = {"nodenext", "preserve"})
    void theDeclarationsCompile(String module) {
        Path compiler = Project.ROOT.resolve("node_modules/typescript/bin/tsc");
        run(
                home,
                node,
                compiler,
                "--noEmit",
                "--strict",
                "--module",
                module,
                "--target",
                "esnext",
                "--types",
                "node",
                "types.mts");
    }
}
