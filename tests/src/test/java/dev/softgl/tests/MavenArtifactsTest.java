package dev.softgl.tests;

import static dev.softgl.tests.harness.Command.run;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.softgl.tests.harness.Outside;
import dev.softgl.tests.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars, installed in a Maven repository of their own, run the Java examples outside the checkout. */
class MavenArtifactsTest {
    private static final String MAVEN = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";

    @Test
    void theExamplesPass(@TempDir Path home) throws IOException {
        String version = JsonParser.parseString(Files.readString(Project.ROOT.resolve("package.json")))
                .getAsJsonObject()
                .get("version")
                .getAsString();
        try (Outside outside = new Outside(home)) {
            outside.copy(Project.ROOT.resolve("examples/java"));
            outside.linkPackages(Outside.MODULES, "three", "@swc");
            outside.linkPackages(Project.ROOT.resolve("node_modules"), "esbuild");
            run(home, "node", "page/build.mjs");

            linkOtherGroups(outside);
            outside.copy(Project.ROOT.resolve("pom.xml"), artifact("parent", version) + ".pom");
            for (String module : new String[] {"emulator", "jvm-bridge"}) {
                Path folder = Project.ROOT.resolve(module);
                outside.copy(folder.resolve("pom.xml"), artifact(module, version) + ".pom");
                Path jar = folder.resolve("target/softgl-" + module + "-" + version + ".jar");
                outside.copy(jar, artifact(module, version) + ".jar");
            }
            String repository = "-Dmaven.repo.local=" + home.resolve("repository");
            String report = run(home, MAVEN, "-B", repository, "-Dsoftgl.version=" + version, "test");
            assertTrue(report.contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0"), report);
        }
    }

    private static String artifact(String module, String version) {
        return "repository/dev/softgl/softgl-%1$s/%2$s/softgl-%1$s-%2$s".formatted(module, version);
    }

    /** The user's repository is a cache for the rest, but no SoftGL may come from it or get into it. */
    private static void linkOtherGroups(Outside outside) throws IOException {
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("localRepository")))) {
            for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
                outside.link(group, "repository/" + group.getFileName());
            }
        }
    }
}
