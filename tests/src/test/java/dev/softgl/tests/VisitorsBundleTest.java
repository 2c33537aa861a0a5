package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Visitors of a site do not pay for the debugger. */
@DisabledIfSystemProperty(named = "names", matches = ".*", disabledReason = "every bundle then has names and checks")
class VisitorsBundleTest {
    @Test
    void askedForChecksItNamesTheOtherBundle() {
        try (Site site = Site.withBundle().file("/index.html", "<script src=softgl.js></script>");
                Tab tab = Browser.CHROMIUM.open(site.url("/"))) {
            AssertionError refusal =
                    assertThrows(AssertionError.class, () -> tab.evaluate("SoftGL.install({ checks: true })"));
            assertTrue(refusal.getMessage().contains("softgl-debug.js"), refusal.getMessage());
        }
    }
}
