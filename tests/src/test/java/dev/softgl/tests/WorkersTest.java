package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.tests.harness.Browser;
import dev.softgl.tests.harness.Site;
import dev.softgl.tests.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page's workers meet that the page cannot bring about by itself. */
class WorkersTest {
    /** Draws tiles that each loop for some tens of milliseconds, so a worker is nearly always inside one. */
    private static final String PAGE = """
            <!doctype html><canvas width=256 height=128></canvas><script src=softgl.js></script>
            <script>
              SoftGL.install({ workers: 2, watchdogMillis: 2000 });
              const gl = document.querySelector('canvas').getContext('webgl2', { antialias: false });
              const program = gl.createProgram();
              for (const [type, source] of [
                [gl.VERTEX_SHADER, 'void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }'],
                [gl.FRAGMENT_SHADER, `precision highp float; out vec4 color; void main() {
                  float x = gl_FragCoord.x;
                  for (int i = 0; i < (gl_FragCoord.y < 2. || abs(gl_FragCoord.y - 65.) < 1. ? 60000 : 0); i++) x = sin(x);
                  color = vec4(x, 1, 0, 1); }`],
              ]) {
                const shader = gl.createShader(type);
                gl.shaderSource(shader, `#version 300 es\\n${source}`);
                gl.compileShader(shader);
                gl.attachShader(program, shader);
              }
              gl.linkProgram(program);
              gl.useProgram(program);
              requestAnimationFrame(function frame() {
                gl.drawArrays(gl.TRIANGLES, 0, 3);
                requestAnimationFrame(frame);
              });
              async function state() {
                for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame).then(SoftGL.idle);
                return `${SoftGL.info(gl).placement} ${gl.isContextLost() ? 'lost' : 'alive'}`;
              }
            </script>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"worker", "shared"})
    void aFrozenBrowserTripsNoWatchdog(String placement) {
        try (Site site = Site.withBundle().file("/index.html", PAGE);
                Tab tab = Browser.CHROMIUM.open((placement.equals("shared") ? site.isolated() : site).url("/"))) {
            assertEquals(placement + " alive", tab.evaluate("state()").getAsString());
            Browser.CHROMIUM.freeze(6500);
            assertEquals(placement + " alive", tab.evaluate("state()").getAsString());
            assertEquals(List.of(), tab.takeMessages());
        }
    }

    @Test
    void oneHeaderIsEnoughToShareMemory() {
        try (Site site = Site.withBundle()
                        .file("/index.html", PAGE)
                        .header("Document-Isolation-Policy", "isolate-and-credentialless");
                Tab tab = Browser.CHROMIUM.open(site.url("/"))) {
            assertEquals("shared alive", tab.evaluate("state()").getAsString());
        }
    }
}
