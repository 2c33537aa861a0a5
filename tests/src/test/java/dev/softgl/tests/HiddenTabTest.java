package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenTabTest {
    private static final String PAGE = """
            <!doctype html><body><script>window.before = { getContext: HTMLCanvasElement.prototype.getContext };</script>
            <script src=softgl.js></script><script src=steps.js></script>""";

    @ParameterizedTest(name = "{0}, {1} workers, isolated: {2}")
    @CsvSource({"CHROMIUM, 0, false", "CHROMIUM, 1, false", "CHROMIUM, 1, true", "FIREFOX, 1, false"})
    void aTabBehindAnotherGetsItsFramesAndAnimatesAgainInFront(Browser browser, int workers, boolean isolated) {
        try (Site site = Site.withBundle()
                        .file("/index.html", PAGE)
                        .module("/steps.js", Project.TESTS.resolve("src/test/js/hidden-tab.js"));
                Tab tab = browser.open((isolated ? site.isolated() : site).url("/#" + workers))) {
            tab.evaluate("Scene.animate()");
            try (Tab cover = browser.open()) {
                cover.call("bringToFront");
                tab.evaluate("Scene.drawWhileHidden()");
                tab.call("bringToFront");
                tab.evaluate("Scene.animateAgain()");
            }
            assertEquals(
                    List.of(),
                    tab.takeMessages().stream()
                            .filter(line -> line.startsWith("error"))
                            .toList());
        }
    }
}
