package dev.softgl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import dev.softgl.tests.harness.Project;
import dev.softgl.tests.harness.Site;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;

class HtmlUnitLibraryTest {
    private static final String PAGE = """
            <!doctype html><script src="softgl.js"></script><script src="regl.js"></script>
            <canvas width=40 height=40></canvas>
            <script>
              SoftGL.install({ mode: 'always' });
              const regl = createREGL({ canvas: document.querySelector('canvas'), extensions: ['OES_texture_float'] });
              regl.clear({ color: [0, 0, 1, 1], depth: 1 });
              regl({
                vert: 'attribute vec2 p; uniform mat2 m; void main() { gl_Position = vec4(m * p, 0, 1); }',
                frag: 'uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)); }',
                attributes: { p: [[-1, -1], [1, -1], [0, 1]] },
                uniforms: { m: regl.prop('m'), s: regl.texture({ type: 'float', data: [[[1, 0.2, 0, 1]]] }) },
                elements: [[0, 1, 2]],
              })({ m: [1, 0, 0, -1] });
            </script>""";

    @Test
    void reglDrawsOnAPageThatIncludesTheBundle() throws IOException {
        byte[] regl = Files.readAllBytes(Project.TESTS.resolve("node_modules/regl/dist/regl.js"));
        try (Site site = Site.withBundle().file("/index.html", PAGE).file("/regl.js", regl);
                WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.getPage(site.url("/index.html"));
            BufferedImage picture = HtmlUnitWebGL.toImage(page.querySelector("canvas"));
            assertEquals(0xffff3300, picture.getRGB(5, 1));
            assertEquals(0xff0000ff, picture.getRGB(5, 38));
        }
    }
}
