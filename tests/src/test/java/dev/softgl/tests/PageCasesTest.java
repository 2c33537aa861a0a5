package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

/** Runs the cases of src/test/js, each in a fresh page that has softgl.js. -Dcases=TEXT picks those that mention it. */
class PageCasesTest {
    /** The first script keeps what cases need of the browser as it was before SoftGL. */
    private static final String PAGE = """
            <!doctype html><meta charset=utf-8><body>
            <script>
              const before = { getContext: HTMLCanvasElement.prototype.getContext, requestAnimationFrame };
              before.drawImage = OffscreenCanvasRenderingContext2D.prototype.drawImage;
              const contextMembers = () => { const keys = []; for (const key in window.WebGLRenderingContext?.prototype) keys.push(key); return keys; };
              window.before = { ...before, contextMembers, members: contextMembers() };
              // The switch that gives WebKitGTK shared memory gives it to every page.
              if (!crossOriginIsolated) delete window.SharedArrayBuffer;
              if (location.search.includes('hidden')) requestAnimationFrame = ResizeObserver.prototype.observe = () => 0;
            </script>
            <script src=softgl.js></script><script src=reference/scenes.js></script><script src=cases.js></script>
            """;

    /** Runs every case by itself, and reports the failures and the errors that a driver would have heard of. */
    private static final String UNDRIVEN = """
            <script type=module>
              const errors = [];
              addEventListener('error', ({ message }) => errors.push(message));
              console.error = (...values) => errors.push(values.join(' '));
              const cases = Object.entries(Scene.default);
              for (const [name, run] of cases) await run().catch((error) => errors.push(`${name}: ${error}`));
              dump(`answer: ${JSON.stringify({ cases: cases.length, errors })}\\n`);
            </script>
            """;

    /** What a browser itself reports when a case's policy refuses something. */
    private static final Pattern VIOLATION = Pattern.compile("Content.Security.Policy|TrustedScript");

    @TestFactory
    Stream<DynamicNode> interfaces() {
        return cases("interfaces.js", false);
    }

    @TestFactory
    Stream<DynamicNode> canvases() {
        return cases("canvases.js", false);
    }

    @TestFactory
    Stream<DynamicNode> clocks() {
        return cases("clocks.js", false);
    }

    @TestFactory
    Stream<DynamicNode> presenting() {
        return cases("presenting.js", false);
    }

    @TestFactory
    Stream<DynamicNode> changes() {
        return cases("changes.js", false);
    }

    @TestFactory
    Stream<DynamicNode> films() {
        return cases("films.js", false);
    }

    @TestFactory
    Stream<DynamicNode> realms() {
        return cases("realms.js", false);
    }

    @TestFactory
    Stream<DynamicNode> nestedWorkers() {
        return cases("nested-workers.js", false, List.of(Browser.CHROMIUM), "");
    }

    @Test
    void nestedWorkersInFirefox() {
        try (Site site = siteOf("nested-workers.js").file("/undriven.html", PAGE + UNDRIVEN)) {
            JsonObject answer =
                    Browser.askUndrivenFirefox(site.url("/undriven.html")).getAsJsonObject();
            assertEquals("[]", answer.get("errors").toString());
            assertNotEquals(0, answer.get("cases").getAsInt());
        }
    }

    @TestFactory
    Stream<DynamicNode> images() {
        return cases("images.js", false);
    }

    @TestFactory
    Stream<DynamicNode> uploads() {
        return cases("uploads.js", false);
    }

    @TestFactory
    Stream<DynamicNode> imageFiles() {
        return cases("image-files.js", false);
    }

    @TestFactory
    Stream<DynamicNode> debugging() {
        return cases("debugging.js", false);
    }

    @TestFactory
    Stream<DynamicNode> engines() {
        return cases("engines.js", false);
    }

    @TestFactory
    Stream<DynamicNode> instructions() {
        return cases("instructions.js", false);
    }

    @TestFactory
    Stream<DynamicNode> limits() {
        return cases("limits.js", false);
    }

    @TestFactory
    Stream<DynamicNode> workerPlacement() {
        return cases("placements.js", false);
    }

    @TestFactory
    Stream<DynamicNode> sharedPlacement() {
        return cases("placements.js", true);
    }

    @TestFactory
    Stream<DynamicNode> extensionsInWorkers() {
        return cases("extensions.js", false);
    }

    @TestFactory
    Stream<DynamicNode> extensionsInSharedMemory() {
        return cases("extensions.js", true);
    }

    @TestFactory
    Stream<DynamicNode> webKitInlineAndInWorkers() {
        return cases("placements.js", false, List.of(Browser.WEBKIT), "the reference scenes");
    }

    @TestFactory
    Stream<DynamicNode> webKitInSharedMemory() {
        return cases("placements.js", true, List.of(Browser.WEBKIT), "the reference scenes");
    }

    @TestFactory
    Stream<DynamicNode> webKitImages() {
        return cases("images.js", false, List.of(Browser.WEBKIT), "");
    }

    @TestFactory
    Stream<DynamicNode> webKitInstructions() {
        return cases("instructions.js", false, List.of(Browser.WEBKIT), "");
    }

    @TestFactory
    Stream<DynamicNode> webKitPadding() {
        return cases("engines.js", false, List.of(Browser.WEBKIT), "functions are padded");
    }

    private static Site siteOf(String file) {
        return Site.withBundle()
                .file("/index.html", file.equals("debugging.js") ? PAGE.replace("softgl.js", "softgl-debug.js") : PAGE)
                .folder("/reference/", Project.REFERENCE)
                .folder("/workers/", Project.TESTS.resolve("src/test/js/workers"))
                .module("/cases.js", Project.TESTS.resolve("src/test/js").resolve(file));
    }

    private static Stream<DynamicNode> cases(String file, boolean isolated) {
        return cases(file, isolated, Browser.withoutWebGl(), "");
    }

    private static Stream<DynamicNode> cases(String file, boolean isolated, List<Browser> browsers, String start) {
        Site site = siteOf(file);
        if (isolated) {
            site.isolated();
        }
        return browsers.stream().map(browser -> cases(browser, site, start)).onClose(site::close);
    }

    private static DynamicNode cases(Browser browser, Site site, String start) {
        Tab tab;
        try {
            tab = browser.open(site.url("/"));
        } catch (TestAbortedException missing) {
            return dynamicTest(browser.name(), () -> {
                throw missing;
            });
        }
        Stream<DynamicNode> tests = tab.evaluate("Object.keys(Scene.default)").getAsJsonArray().asList().stream()
                .map(name -> name.getAsString())
                .filter(name -> name.startsWith(start))
                .filter(name -> (browser + " " + name).contains(System.getProperty("cases", "")))
                .map(name -> dynamicTest(name, () -> runPastOneCrash(tab, site, browser, name)));
        return dynamicContainer(browser.name(), tests.onClose(tab::close));
    }

    /** WebKitGTK crashes now and then, whatever the page: see docs/limits.md. A wrong result is never run again. */
    private static void runPastOneCrash(Tab tab, Site site, Browser browser, String name) {
        try {
            run(tab, site, browser, name);
        } catch (AssertionError failure) {
            if (!failure.getMessage().contains("WebKit's page crashed")) {
                throw failure;
            }
            System.err.println("WARNING: " + failure.getMessage() + " It runs once more.");
            run(tab, site, browser, name);
        }
    }

    private static void run(Tab tab, Site site, Browser browser, String name) {
        tab.go(site.url(name.contains("hidden tab") ? "/?hidden" : "/")).takeMessages();
        try {
            tab.evaluate("Scene.default[" + new Gson().toJson(name) + "]()");
        } catch (AssertionError failure) {
            throw new AssertionError(browser + ", " + name + ": " + failure.getMessage() + " " + tab.takeMessages());
        }
        List<String> errors = tab.takeMessages().stream()
                .filter(message -> message.startsWith("error"))
                .filter(message ->
                        !(name.contains("policy") && VIOLATION.matcher(message).find()))
                .toList();
        assertEquals(List.of(), errors, browser + ", " + name);
    }
}
