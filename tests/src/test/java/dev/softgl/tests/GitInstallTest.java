package dev.softgl.tests;

import static dev.softgl.tests.harness.Command.NPM;
import static dev.softgl.tests.harness.Command.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.tests.harness.NodeJs;
import dev.softgl.tests.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** This builds the last commit again, which takes over a minute. So it runs beside the other tests, in the time that they leave. */
@EnabledIfSystemProperty(named = "ci", matches = "true")
@Execution(ExecutionMode.CONCURRENT)
class GitInstallTest {
    @Test
    void installsFromAGitUrl(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("package.json"), "{}");
        String url = "git+file://" + Project.ROOT.toUri().getRawPath();
        run(folder, "nice", "-n", 19, NPM, "install", "--no-audit", url);
        assertEquals("7", run(folder, NodeJs.version22(), "-p", "`${require('softgl/gl')(7, 1).drawingBufferWidth}`"));
    }
}
