package dev.softgl.jvm.junit;

import static dev.softgl.webgl.api.WebGLConstants.TRIANGLE_STRIP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.jvm.Programs;
import dev.softgl.jvm.WebGLCanvas;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class FailOnFindingsTest {
    private static WebGLCanvas<?> draw(String color) {
        WebGLCanvas<?> canvas = WebGLCanvas.webgl1(4, 4);
        Programs.vertices(canvas, Programs.QUAD, 2, 1);
        Programs.use(
                canvas.gl(),
                Programs.QUAD_SHADER,
                "precision highp float; varying vec2 uv; void main() {\ngl_FragColor = vec4(" + color
                        + ", 0, 0, 1);\n}");
        canvas.gl().drawArrays(TRIANGLE_STRIP, 0, 4);
        return canvas;
    }

    /** Stands in for the extension, and expects it to fail the test. */
    static final class ExpectsFailure implements BeforeEachCallback, AfterEachCallback {
        private final FindingsExtension extension = new FindingsExtension();

        @Override
        public void beforeEach(ExtensionContext context) {
            extension.beforeEach(context);
        }

        @Override
        public void afterEach(ExtensionContext context) {
            String message = assertThrows(AssertionFailedError.class, () -> extension.afterEach(context))
                    .getMessage();
            assertTrue(
                    message.contains("sqrt() of a negative number is undefined\n    fragment shader, line 2"), message);
        }
    }

    @Test
    @ExtendWith(ExpectsFailure.class)
    void aFindingFailsTheTestThoughItsCanvasIsClosed() {
        draw("sqrt(uv.x - 0.5)").close();
    }

    @Test
    void otherTestsHaveNoChecks() {
        try (WebGLCanvas<?> canvas = draw("sqrt(uv.x - 0.5)")) {
            assertEquals(List.of(), canvas.findings());
        }
    }

    @Nested
    @FailOnFindings(except = "sqrt\\(uv")
    class WithChecks {
        @Test
        void aFindingCanBeAllowed() {
            try (WebGLCanvas<?> canvas = draw("sqrt(uv.x - 0.5)")) {
                assertEquals(1, canvas.findings().size());
            }
        }

        @Test
        void aGoldenThatDiffersExplainsTheFirstPixel(@TempDir Path folder) {
            try (WebGLCanvas<?> right = draw("0.0");
                    WebGLCanvas<?> wrong = draw("uv.x > 0.5 && uv.y < 0.75")) {
                new GoldenImage(folder, folder, "test", "test", true).assertMatches(right.toImage());
                GoldenImage golden = new GoldenImage(folder, folder, "test", "test", false);
                BufferedImage frame = wrong.toImage();
                String message = assertThrows(AssertionFailedError.class, () -> golden.assertMatches(frame))
                        .getMessage();
                assertTrue(
                        message.contains(
                                "Pixel (2, 2), from the bottom left, is [255, 0, 0, 255]:\n  draw 0, primitive 1"),
                        message);
                assertTrue(message.contains("in {uv=[0.625, 0.625]}"), message);

                wrong.gl().drawArrays(TRIANGLE_STRIP, 0, 4);
                message = assertThrows(AssertionFailedError.class, () -> golden.assertMatches(frame))
                        .getMessage();
                assertFalse(message.contains("Pixel ("), "the history is no longer that frame's");
            }
        }
    }
}
