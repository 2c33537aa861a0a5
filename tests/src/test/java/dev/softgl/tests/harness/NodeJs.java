package dev.softgl.tests.harness;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a Node that can run the package. The machine's may be too old. */
public final class NodeJs {
    private NodeJs() {}

    /** That of {@code NODE_22}, or else npm's package of that name. */
    public static synchronized Path version22() {
        String given = System.getenv("NODE_22");
        Path node = given == null ? Outside.MODULES.resolve("node/bin/node") : Path.of(given);
        if (given == null && !Files.exists(node)) {
            Command.run(Project.TESTS, Command.NPM, "rebuild", "node");
        }
        return node;
    }
}
