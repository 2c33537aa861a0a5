package dev.softgl.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.tests.harness.Browser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {
    private static final List<String> PAGES =
            List.of("index.html", "gallery.html#cube", "playground.html", "compare.html#cube", "determinism.html");

    @ParameterizedTest
    @MethodSource("dev.softgl.tests.harness.Browser#withoutWebGl")
    void theFrontPageAnimatesInAWorker(Browser browser) {
        try (Visit visit = new Visit(browser).go("")) {
            visit.awaitText("#rate", "\\d");
            visit.awaitText("#placement", "worker");
            visit.awaitText("#verdict", "no WebGL of its own");
            visit.awaitMotion("#dahlia");
            assertEquals("<script src=\"softgl.js\"></script>", visit.read("#tag", "textContent"));
        }
    }

    @Test
    void aSceneRestsWhileItIsOffScreen() {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("")) {
            assertFalse(visit.isStill());
            visit.tab.evaluate("scrollTo(0, 5000)");
            assertTrue(visit.isStill());
            visit.tab.evaluate("scrollTo(0, 0)");
            visit.awaitMotion("#dahlia");
        }
    }

    @Test
    void withReducedMotionASceneIsStillUntilTheKeyboardPlaysIt() {
        try (Visit visit = new Visit(Browser.CHROMIUM)) {
            visit.tab.call(
                    "emulateMediaFeatures", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce")));
            visit.go("");
            assertTrue(visit.isStill());
            visit.tab.call("focus", "#play");
            visit.tab.call("keyboard.press", "Enter");
            visit.awaitMotion("#dahlia");
        }
    }

    @Test
    void everySceneOfTheGalleryAnimatesAboveItsSource() throws IOException {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("gallery.html")) {
            String[] names = visit.tab
                    .evaluate("[...document.querySelectorAll('.shelf a')].map(link => link.hash.slice(1)).join()")
                    .getAsString()
                    .split(",");
            assertEquals(10, names.length);
            for (String name : names) {
                visit.tab.call("click", "#link-" + name);
                visit.awaitMotion("canvas[data-scene='" + name + "']");
                assertEquals(
                        readScene(name), visit.read("section.listing:not([hidden]) code", "textContent"), "the source");
            }
        }
    }

    @Test
    void theGalleryDrawsOnEveryCoreWithNoHeaders() {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("gallery.html")) {
            assertEquals("false", visit.tab.evaluate("crossOriginIsolated").toString());
            // On a machine with more cores, the scene may not have work for all.
            int cores = Math.min(
                    4, visit.tab.evaluate("navigator.hardwareConcurrency").getAsInt());
            visit.awaitText("#placement", "worker");
            visit.await("parseInt(document.querySelector('#threads').textContent) >= " + cores);
        }
    }

    @Test
    void clickingAPixelOfTheGalleryShowsItsHistory() {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("gallery.html#cube")) {
            visit.awaitMotion("canvas");
            visit.tab.call("click", "canvas");
            visit.awaitText("#history-events", "^Clear of color.*Draw 0, triangle \\d+passed.*out ");
            visit.awaitText("#placement", "inline");
            visit.tab.call("click", "#history-close");
            visit.await("document.querySelector('#history').hidden");
            visit.awaitText("#placement", "worker");
        }
    }

    @Test
    void theGallerysControlsMakeANewContext() {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("gallery.html#shoal")) {
            visit.awaitText("#placement", "worker");
            visit.tab.call("select", "#size", "480");
            visit.tab.call("select", "#antialias", "true");
            visit.tab.call("select", "#workers", "0");
            visit.awaitText("#placement", "inline");
            visit.await("""
                    (gl => gl?.drawingBufferHeight === 270 && gl.getContextAttributes().antialias)
                      (document.querySelector('canvas')?.getContext('webgl'))""");
            visit.awaitMotion("canvas[height='270']");
        }
    }

    @Test
    void sideBySideFindsLittleDifferenceFromTheBrowsersWebGl() {
        try (Visit visit = new Visit(Browser.SWIFTSHADER).go("compare.html#cube")) {
            visit.awaitText("#visible", "^0\\.\\d+%");
            visit.awaitText("#own-name", "SwiftShader");
            assertEquals("[true,false]", visit.tab.evaluate("""
                    ['#soft canvas', '#own canvas'].map(side => !!SoftGL.info(document.querySelector(side).getContext('webgl')))""").toString());
        }
    }

    @Test
    void sideBySideSaysWhenTheBrowserHasNoWebGl() {
        try (Visit visit = new Visit(Browser.CHROMIUM).go("compare.html#cube")) {
            visit.awaitText("#own", "has no WebGL");
            visit.awaitMotion("#soft canvas");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.softgl.tests.harness.Browser#withoutWebGl")
    void theBrowserDrawsTheBytesThatTheJvmDrew(Browser browser) {
        try (Visit visit = new Visit(browser).go("determinism.html")) {
            visit.awaitText("#verdict", "identical");
            String count = visit.read(".proofs", "children.length");
            assertEquals(
                    count + " of " + count + " frames are identical, bit for bit.",
                    visit.read("#verdict", "textContent"));
        }
    }

    @Test
    void aHashThatDiffersIsReported() throws IOException {
        String page = Files.readString(Visit.BUILT.resolve("determinism.html")).replaceFirst(">[0-9a-f]{64}<", ">0<");
        try (Visit visit = new Visit(Browser.CHROMIUM)) {
            visit.site.file("/some/path/determinism.html", page);
            visit.go("determinism.html").awaitText("#verdict", "That is a bug");
            assertEquals("Different", visit.read(".proofs span", "textContent"));
        }
    }

    @Test
    void everyPageFitsAPhoneAndLinksOnlyToItsOwnFiles() {
        try (Visit visit = new Visit(Browser.CHROMIUM)) {
            visit.tab.call("setViewport", Map.of("width", 340, "height", 700));
            for (String page : PAGES) {
                visit.go(page).await("document.querySelector('canvas')");
                assertEquals("340", visit.read("html", "scrollWidth"), page);
                assertEquals("false", visit.read("#unsupported", "checkVisibility()"), page);
                visit.tab.evaluate("""
                        [...document.querySelectorAll('[href], [src]')]
                          .map(element => (element.getAttribute('href') ?? element.getAttribute('src')).split('#')[0])
                          .filter(Boolean)""").getAsJsonArray().forEach(link -> {
                    assertFalse(link.getAsString().startsWith("/"), link::toString);
                    assertTrue(Files.isRegularFile(Visit.BUILT.resolve(link.getAsString())), link::toString);
                });
            }
        }
    }

    @Test
    void everyPageSaysPlainlyWhenSoftGlCannotRun() {
        try (Visit visit = new Visit(Browser.CHROMIUM)) {
            visit.tab.addInitScript("delete window.WebAssembly");
            for (String page : PAGES) {
                visit.go(page).awaitText("#unsupported", "WebAssembly is missing");
                assertEquals("true", visit.read("#unsupported", "checkVisibility()"), page);
                assertEquals(
                        List.of("error: SoftGL cannot run: WebAssembly is missing or turned off."),
                        visit.tab.takeMessages());
            }
        }
    }

    @Test
    void theServerPrintsAnAddressOnLoopbackThatHasTheSite() throws IOException {
        Process server = new ProcessBuilder("node", "../demo-site/src/build/serve.js", "--port", "0").start();
        try (BufferedReader output = server.inputReader()) {
            Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/").matcher(output.readLine());
            assertTrue(address.find());
            assertEquals(200, status(address.group()));
            assertEquals(200, status(address.group() + "softgl.js"));
            assertEquals(404, status(address.group() + "..%2freference-hashes.json"));
            assertEquals(404, status(address.group() + "%ff"));
        } finally {
            server.destroy();
        }
    }

    private static int status(String url) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection();
        try {
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }

    private static String readScene(String name) throws IOException {
        return Files.readString(Visit.BUILT.resolve("../../src/main/js/scenes/" + name + ".js"))
                .replace("\r\n", "\n");
    }
}
