package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.tests.harness.Command;
import dev.softgl.tests.harness.Project;
import org.junit.jupiter.api.Test;

/** The state machine that presents frames needs no browser. */
class PresenterTest {
    @Test
    void passesItsCasesInNode() {
        String report = Command.run(Project.TESTS, "node", "--test-reporter=tap", "src/test/node/presenter.test.js");
        assertTrue(report.contains("# fail 0") && !report.contains("# pass 0"), report);
    }
}
