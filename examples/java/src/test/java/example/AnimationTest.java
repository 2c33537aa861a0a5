package example;

import dev.softgl.jvm.htmlunit.HtmlUnitWebGL;
import dev.softgl.jvm.junit.GoldenImage;
import dev.softgl.jvm.junit.GoldenImageExtension;
import java.io.IOException;
import java.nio.file.Path;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A three.js page that draws in requestAnimationFrame. Run {@code node page/build.mjs} first. */
@ExtendWith(GoldenImageExtension.class)
class AnimationTest {
    @Test
    void theCubeTurns(GoldenImage golden) throws IOException {
        try (WebClient client = new WebClient()) {
            HtmlUnitWebGL.install(client);
            HtmlPage page = client.getPage(Path.of("page/index.html").toUri().toURL());
            HtmlUnitWebGL.runFrames(page, 6, 1000.0 / 60);
            golden.assertMatches(HtmlUnitWebGL.toImage(page.querySelector("canvas")));
        }
    }
}
