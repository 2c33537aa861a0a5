package dev.softgl.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.htmlunit.WebClient;
import org.htmlunit.WebConsole;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrongCallsTest {
    private static final double LEAST_SHARE = 0.95;
    private static final String TABLE =
            "<script src=setup.js></script><script src=table.js></script><script src=sections.js></script>";
    private static final Logger CONSOLE = Logger.getLogger(WebConsole.class.getName());

    private static Site site;

    @BeforeAll
    static void serve() throws IOException {
        site = Site.withBundle()
                .folder("/table/", WrongCallTable.FOLDER)
                .file("/table/sections.js", WrongCallTable.script())
                .file("/table/plain.html", "<!doctype html>" + TABLE)
                .file("/table/softgl.html", "<!doctype html><script src=/softgl.js></script>" + TABLE);
    }

    @AfterAll
    static void stop() {
        site.close();
        CONSOLE.setLevel(null);
    }

    @Test
    void eachGivesItsErrorAndChangesNothing() {
        site.module("/state.js", WrongCallTable.FOLDER.resolve("state.js"));
        try (Tab tab = Browser.CHROMIUM.open(site.url("/table/softgl.html"))) {
            tab.call("addScriptTag", Map.of("url", "/state.js"));
            tab.evaluate("console.warn = () => {}, SoftGL.install({ workers: 0 })");
            assertEquals(
                    "",
                    tab.evaluate("runTable('error', Scene.stateAndContents).join('\\n')")
                            .getAsString());
        }
    }

    @Test
    void swiftShaderAgreesWithTheTable() {
        try (Tab tab = Browser.SWIFTSHADER.open(site.url("/table/plain.html"))) {
            assertEquals("", tab.evaluate("runTable('inChromium').join('\\n')").getAsString());
        }
    }

    @Test
    void theTableReachesNearlyEveryPlaceThatRejectsACall(@TempDir Path scratch) throws IOException {
        CONSOLE.setLevel(Level.SEVERE);
        try (WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.getPage(site.url("/table/plain.html"));
            Set<String> missed = RejectionSites.all();
            int places = missed.size();
            missed.removeAll(RejectionSites.reachedBy(
                    () -> assertEquals(
                            "",
                            page.executeJavaScript("runTable('error').join('\\n')")
                                    .getJavaScriptResult()
                                    .toString()),
                    scratch.resolve("rejections.jfr")));
            String report = "Wrong calls reach %d of %d places. Not reached: %s"
                    .formatted(places - missed.size(), places, missed);
            System.out.println(report);
            assertTrue(places > 0 && places - missed.size() >= LEAST_SHARE * places, report);
        }
    }
}
