package dev.softgl.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Makes the same random calls on SwiftShader and on SoftGL. -Dseeds=N runs more sequences. */
class SwiftShaderComparisonTest {
    private static final int SEEDS = Integer.getInteger("seeds", 24);
    private static final int CALLS = 300;

    @Test
    void randomCallsGiveTheSameErrorsResultsAndState() {
        try (Site site = Site.withBundle()
                        .file("/index.html", "<!doctype html><script src=sequences.js></script>")
                        .module("/sequences.js", WrongCallTable.FOLDER.resolve("sequences.js"));
                Tab tab = Browser.SWIFTSHADER.open(site.url("/"))) {
            tab.evaluate("console.warn = () => {}, window.theirs = []");
            for (int seed = 1; seed <= SEEDS; seed++) {
                tab.evaluate("void (theirs[%d] = %s)".formatted(seed, recording(seed)));
            }
            tab.call("addScriptTag", Map.of("url", "/softgl.js"));
            tab.evaluate("SoftGL.install({ mode: 'always', workers: 0 })");

            List<String> differences = new ArrayList<>();
            for (int seed = 1; seed <= SEEDS; seed++) {
                JsonObject outcome = tab.evaluate("Scene.compare(%s, theirs[%d])".formatted(recording(seed), seed))
                        .getAsJsonObject();
                assertEquals("[true,false]", outcome.get("areSoftGL").toString());
                assertTrue(outcome.get("accepted").getAsInt() > CALLS / 3, "too few calls were valid");
                for (var difference : outcome.getAsJsonArray("differences")) {
                    differences.add("seed " + seed + ", " + difference.getAsString());
                }
            }
            assertEquals("", String.join("\n", differences));
        }
    }

    /** WebGL 2 has more to get wrong, so it takes two sequences in three. */
    private static String recording(int seed) {
        return "Scene.record(%d, %d, %d)".formatted(seed % 3 == 0 ? 1 : 2, seed, CALLS);
    }
}
