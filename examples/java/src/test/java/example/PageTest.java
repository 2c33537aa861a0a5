package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import java.io.IOException;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;

/** The HtmlUnit bridge, as docs/java.md shows it. */
class PageTest {
    @Test
    void thePageDraws() throws IOException {
        try (WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.loadHtmlCodeIntoCurrentWindow("""
                    <canvas></canvas>
                    <script>
                      const gl = document.querySelector('canvas').getContext('webgl');
                      gl.clearColor(0, 1, 0, 1);
                      gl.clear(gl.COLOR_BUFFER_BIT);
                    </script>""");
            assertEquals(
                    0xff00ff00,
                    HtmlUnitWebGL.toImage(page.querySelector("canvas")).getRGB(0, 0));
        }
    }
}
