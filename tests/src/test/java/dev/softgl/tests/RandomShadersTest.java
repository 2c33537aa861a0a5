package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.google.gson.Gson;
import dev.softgl.glsl.RandomPicture;
import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The WebAssembly leg of the random shaders, against the same bits as the JVM's. */
class RandomShadersTest {
    private static final String PAGE = """
            <!doctype html><script src="softgl.js"></script><script>
            SoftGL.install({ precision: location.search.slice(1) || 'full' });
            const gl = document.createElement('canvas').getContext('webgl2');
            function draw(vertex, fragment, size) {
              const program = gl.createProgram();
              for (const [type, source] of [[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, fragment]]) {
                const shader = gl.createShader(type);
                gl.shaderSource(shader, source);
                gl.compileShader(shader);
                gl.attachShader(program, shader);
              }
              gl.linkProgram(program);
              gl.useProgram(program);
              const target = gl.createRenderbuffer();
              gl.bindRenderbuffer(gl.RENDERBUFFER, target);
              gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32UI, size, size);
              gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
              gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
              gl.drawArrays(gl.TRIANGLES, 0, 3);
              const bits = new Uint32Array(4 * size * size);
              gl.readPixels(0, 0, size, size, gl.RGBA_INTEGER, gl.UNSIGNED_INT, bits);
              return [...new Int32Array(bits.buffer)];
            }
            </script>""";

    @ParameterizedTest
    @MethodSource("dev.softgl.tests.harness.Browser#withoutWebGl")
    void webAssemblyGivesTheBitsOfOneInvocation(Browser browser) {
        compare(browser, false, Long.getLong("softgl.randomShaders", 60));
    }

    @ParameterizedTest
    @MethodSource("dev.softgl.tests.harness.Browser#withoutWebGl")
    void soItDoesWithAPhonesPrecision(Browser browser) {
        compare(browser, true, 6);
    }

    private static void compare(Browser browser, boolean mobile, long seeds) {
        Gson json = new Gson();
        try (Site site = Site.withBundle().file("/index.html", PAGE);
                Tab tab = browser.open(site.url(mobile ? "/index.html?mobile" : "/index.html"))) {
            for (long seed = 0; seed < seeds; seed++) {
                RandomPicture picture = new RandomPicture(seed, mobile);
                Object[] arguments = {RandomPicture.VERTEX_SHADER, picture.fragmentShader(), RandomPicture.SIZE};
                int[] drawn = json.fromJson(tab.evaluate("draw(..." + json.toJson(arguments) + ")"), int[].class);
                assertArrayEquals(picture.expectedBits(), drawn, "seed " + seed);
            }
        }
    }
}
