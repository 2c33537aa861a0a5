package dev.softgl.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import dev.softgl.webgl.api.WebGLExtension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compressed textures decode as on SwiftShader. */
class CompressedTexturesTest {
    private static final String PAGE = """
            <!doctype html><script src=/softgl.js></script>
            <script type=importmap>
              { "imports": { "three": "/three/build/three.module.js", "three/addons/": "/three/examples/jsm/" } }
            </script>""";
    private static final String USE_SOFTGL = "SoftGL.install({ mode: 'always', workers: 0 })";

    private record Outcome(double steps, String where, int values) {}

    private record Comparison(List<Boolean> areSoftGL, Map<String, Outcome> formats) {}

    private record Target(String kind, String extension, int format) {}

    private record Drawing(int format, int error, boolean isSoftGL, int[] pixels) {}

    private static Site site() {
        return Site.withBundle()
                .file("/index.html", PAGE)
                .folder("/test/", WrongCallTable.FOLDER)
                .folder("/three/", Project.TESTS.resolve("node_modules/three"));
    }

    /** In steps of 8 bits. */
    private static double toleranceOf(String format) {
        if (format.contains("S3TC") || format.contains("RGTC")) {
            // Their specifications leave the rounding open.
            return 2.1;
        }
        if (format.contains("11_EAC")) {
            // SwiftShader divides by 2048 and 1024, not 2047 and 1023, and adds the 4 of unsigned values to signed
            // ones.
            return format.contains("SIGNED") ? 1.25 : 0.125;
        }
        if (format.contains("ASTC")) {
            // SwiftShader rounds by way of floats.
            return 1.1;
        }
        // Both approximate the sRGB curve. All other texels are equal, but for the last bit of a division.
        return format.contains("SRGB") ? 0.1 : 0.0001;
    }

    @Test
    void seededRandomBlocksOfEachFormatGiveTheSameTexels() {
        try (Site site = site();
                Tab tab = Browser.SWIFTSHADER.open(site.url("/"))) {
            Comparison comparison = new Gson().fromJson(tab.evaluate("""
                    import('/test/compressed-blocks.js').then(({ compare, decodeAll }) => {
                      const theirs = decodeAll();
                      %s;
                      return compare(decodeAll(), theirs);
                    })""".formatted(USE_SOFTGL)), Comparison.class);
            assertEquals(List.of(true, false), comparison.areSoftGL());
            assertEquals(55, comparison.formats().size());
            List<String> faults = new ArrayList<>();
            comparison.formats().forEach((format, outcome) -> {
                if (outcome.steps() > toleranceOf(format) || outcome.values() < 100) {
                    faults.add(format + ": " + outcome);
                }
            });
            assertEquals("", String.join("\n", faults));
        }
    }

    @Test
    void theKtx2LoaderOfThreeJsDrawsWithEachFamily() {
        List<Target> targets = List.of(
                new Target("astc", "WEBGL_compressed_texture_astc", WebGLExtension.Astc.COMPRESSED_RGBA_ASTC_4x4_KHR),
                new Target("bptc", "EXT_texture_compression_bptc", WebGLExtension.Bptc.COMPRESSED_RGBA_BPTC_UNORM_EXT),
                new Target("etc2", "WEBGL_compressed_texture_etc", WebGLExtension.Etc.COMPRESSED_RGB8_ETC2),
                new Target("etc1", "WEBGL_compressed_texture_etc1", WebGLExtension.Etc1.COMPRESSED_RGB_ETC1_WEBGL));
        try (Site site = site();
                Tab tab = Browser.SWIFTSHADER.open(site.url("/"))) {
            List<Drawing> references =
                    targets.stream().map(target -> draw(tab, target, false)).toList();
            tab.evaluate(USE_SOFTGL);
            for (Target target : targets) {
                int[] theirs = references.get(targets.indexOf(target)).pixels();
                int[] ours = draw(tab, target, true).pixels();
                assertTrue(Arrays.stream(theirs).distinct().count() > 200, target + " is blank");
                int worst = IntStream.range(0, theirs.length)
                        .map(i -> Math.abs(ours[i] - theirs[i]))
                        .max()
                        .orElseThrow();
                assertTrue(worst <= 2, target + " differs by " + worst);
            }
        }
    }

    private static Drawing draw(Tab tab, Target target, boolean onSoftGL) {
        String script = "import('/test/ktx2.js').then(({ draw }) => draw('%s', '%s'))";
        Drawing drawing =
                new Gson().fromJson(tab.evaluate(script.formatted(target.kind(), target.extension())), Drawing.class);
        assertEquals(
                List.of(target.format(), 0, onSoftGL), List.of(drawing.format(), drawing.error(), drawing.isSoftGL()));
        return drawing;
    }
}
