package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One script tag, in pages that nobody has changed for it. */
class DropInTest {
    @ParameterizedTest
    @MethodSource("dev.softgl.tests.harness.Browser#withoutWebGl")
    @Retention(RetentionPolicy.RUNTIME)
    @interface InEachBrowser {}

    /** Asks for a context at once. Draws opaque red over half-transparent green, when a worker is up or clearly won't be. */
    private static final String APP = """
            const gl = document.querySelector('canvas').getContext('webgl');
            window.outcome = (async () => {
              if (!gl) return 'null';
              const placement = () => window.SoftGL?.info(gl)?.placement ?? 'native';
              const patience = document.querySelector('[data-inline]') ? 30 : 2000;
              for (let i = 0; i < patience && placement() === 'inline'; i++) await new Promise(resolve => setTimeout(resolve, 10));
              gl.clearColor(0, 0.5, 0, 0.5);
              gl.clear(gl.COLOR_BUFFER_BIT);
              gl.enable(gl.SCISSOR_TEST);
              gl.scissor(0, 50, 100, 50);
              gl.clearColor(1, 0, 0, 1);
              gl.clear(gl.COLOR_BUFFER_BIT);
              await window.SoftGL?.idle();
              return placement();
            })();
            if (parent !== window) outcome.then(value => parent.postMessage(value, '*'));
            """;

    private static final String STRICT = "script-src 'self' 'wasm-unsafe-eval'";

    private static String page(String script) {
        return "<!doctype html><script src='" + script + "'></script><body style='margin:0;background:blue'>"
                + "<canvas width=100 height=100></canvas><script src=app.js></script>";
    }

    private static Site site(String page) {
        return Site.withBundle().file("/index.html", page).file("/app.js", APP);
    }

    private static void assertDraws(Browser browser, String url, String placement) {
        try (Tab tab = browser.open(url)) {
            assertEquals(placement, tab.evaluate("outcome").getAsString());
            BufferedImage picture = tab.screenshot();
            assertEquals(0xffff0000, picture.getRGB(50, 25), "the top is red");
            int blend = picture.getRGB(50, 75);
            assertEquals(0, blend >> 16 & 0xff);
            assertEquals(128, blend >> 8 & 0xff, 2, "the bottom is half green");
            assertEquals(127, blend & 0xff, 2, "and half the page's blue");
        }
    }

    @InEachBrowser
    void anOrdinaryPageShowsItsFrameFromAWorkerTheRightWayUp(Browser browser) {
        try (Site site = site(page("softgl.js"))) {
            assertDraws(browser, site.url("/"), "worker");
            assertEquals(
                    1, site.requests().stream().filter("/softgl.js"::equals).count());
        }
    }

    @InEachBrowser
    void worksFromAFile(Browser browser, @TempDir Path folder) throws IOException {
        Files.copy(Project.DIST.resolve("softgl.js"), folder.resolve("softgl.js"));
        Files.writeString(folder.resolve("app.js"), APP);
        Path page = Files.writeString(folder.resolve("index.html"), page("softgl.js"));
        assertDraws(browser, page.toUri().toString(), "worker");
    }

    @InEachBrowser
    void worksFromAnotherOrigin(Browser browser) {
        try (Site cdn = Site.withBundle();
                Site site = site(page(cdn.url("/softgl.js")))) {
            assertDraws(browser, site.url("/"), "worker");
        }
    }

    @InEachBrowser
    void worksInASandboxedFrame(Browser browser) {
        String outer = """
                <!doctype html><body style='margin:0'>
                <script>outcome = new Promise(resolve => onmessage = ({ data }) => setTimeout(resolve, 200, data))</script>
                <iframe sandbox=allow-scripts src=inner.html style='border:0'></iframe>""";
        try (Site site = site(outer).file("/inner.html", page("softgl.js"))) {
            assertDraws(browser, site.url("/"), "worker");
        }
    }

    @InEachBrowser
    void underAPolicyWithoutEvalOrBlobsTheBundleIsItsOwnWorker(Browser browser) {
        try (Site site = site(page("softgl.js")).header("Content-Security-Policy", STRICT)) {
            assertDraws(browser, site.url("/"), "worker");
        }
    }

    @InEachBrowser
    void underAPolicyWithoutWorkersItRendersInline(Browser browser) {
        String page = page("softgl.js").replace("<canvas", "<canvas data-inline");
        try (Site site = site(page).header("Content-Security-Policy", STRICT + "; worker-src 'none'")) {
            assertDraws(browser, site.url("/"), "inline");
        }
    }

    @InEachBrowser
    void whereWebAssemblyIsForbiddenThereIsNoContextAndOneMessage(Browser browser) {
        try (Site site = site(page("softgl.js")).header("Content-Security-Policy", "script-src 'self'")) {
            assertRefuses(browser, site, "wasm-unsafe-eval");
        }
    }

    @InEachBrowser
    void whereWebAssemblyIsMissingThereIsNoContextAndOneMessage(Browser browser) {
        try (Site site = site("<script>delete window.WebAssembly</script>" + page("softgl.js"))) {
            assertRefuses(browser, site, "WebAssembly is missing");
        }
    }

    private static void assertRefuses(Browser browser, Site site, String cause) {
        try (Tab tab = browser.open(site.url("/"))) {
            assertEquals("null", tab.evaluate("outcome").getAsString());
            assertTrue(tab.evaluate("new OffscreenCanvas(1, 1).getContext('webgl2')")
                    .isJsonNull());
            assertTrue(tab.evaluate("gl?.canvas ?? !!document.querySelector('canvas').getContext('2d')")
                    .getAsBoolean());
            List<String> messages = tab.takeMessages().stream()
                    .filter(message -> message.contains("SoftGL"))
                    .toList();
            assertEquals(1, messages.size(), messages::toString);
            assertTrue(messages.get(0).contains(cause), messages::toString);
        }
    }

    @InEachBrowser
    void aTaintedImageThrowsAndLeavesTheContextWhole(Browser browser) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", png);
        try (Site other = new Site().file("/image.png", png.toByteArray());
                Site site = site(page("softgl.js") + "<img src='" + other.url("/image.png") + "'>");
                Tab tab = browser.open(site.url("/"))) {
            assertEquals("SecurityError false 0", tab.evaluate("""
                    (() => {
                      const upload = source => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
                      gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
                      const clean = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
                      [clean, clean].forEach(upload);
                      try { upload(document.images[0]); } catch (error) {
                        upload(clean);
                        return `${error.name} ${gl.isContextLost()} ${gl.getError()}`;
                      }
                    })()""").getAsString());
            assertEquals(1, other.requests().size());
        }
    }

    @Test
    void aBrowserWithWebGlKeepsItsOwnAndCompilesNothing() {
        String guard = "<script>WebAssembly.Module = WebAssembly.Memory = () => window.compiled = true</script>";
        try (Site site = site(guard + page("softgl.js"))) {
            assertDraws(Browser.SWIFTSHADER, site.url("/"), "native");
            try (Tab tab = Browser.SWIFTSHADER.open(site.url("/"))) {
                assertEquals("native", tab.evaluate("outcome").getAsString());
                assertEquals("[false,100,23]", tab.evaluate("""
                        ['compiled' in window, gl.canvas.width,
                          gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, gl.HIGH_FLOAT).precision]""").toString());
            }
        }
    }

    @Test
    void alwaysModeReplacesTheBrowsersWebGlFromAnInitScript() throws IOException {
        String script = Files.readString(Project.DIST.resolve("softgl.js")) + ";SoftGL.install({mode: 'always'})";
        // The page's own copy of the bundle must not undo the test runner's options.
        try (Site site = site(page("softgl.js"));
                Tab tab = Browser.SWIFTSHADER.open().addInitScript(script).go(site.url("/"))) {
            assertEquals("worker", tab.evaluate("outcome").getAsString());
        }
    }

    @InEachBrowser
    void theLoaderHasTheBundleReadyForTheNextScript(Browser browser) {
        try (Site site = site(page("softgl-loader.js")).header("Content-Security-Policy", STRICT)) {
            assertDraws(browser, site.url("/"), "worker");
        }
    }

    @Test
    void theLoaderFetchesNothingWhereThereIsWebGl() {
        try (Site site = site(page("softgl-loader.js"))) {
            assertDraws(Browser.SWIFTSHADER, site.url("/"), "native");
            assertFalse(site.requests().contains("/softgl.js"));
        }
    }

    @Test
    void theLoaderAndTheBundleAreWithinTheirSizes() throws IOException {
        assertTrue(Files.size(Project.DIST.resolve("softgl-loader.js")) <= 2000);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            Files.copy(Project.DIST.resolve("softgl.js"), out);
        }
        assertTrue(packed.size() <= 450_000, packed.size() + " bytes gzipped");
    }
}
