package dev.softgl.jvm;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("sets a system property")
class ThreadsTest {
    private static final int WIDTH = 301;
    private static final int HEIGHT = 203;

    private static void use(WebGLCanvas<?> canvas, int seed) {
        Programs.use(canvas.gl(), Programs.QUAD_SHADER, """
                precision highp float; varying vec2 uv;
                void main() { gl_FragColor = vec4(fract(sin(uv * %d.) * 99.), uv); }""".formatted(seed));
    }

    /** Draws until there has been work enough for the helpers. */
    private static WebGLCanvas<WebGL2RenderingContext> busy(int workers) {
        var canvas = WebGLCanvas.webgl2(WIDTH, HEIGHT);
        canvas.setWorkers(workers);
        use(canvas, 1);
        Programs.vertices(canvas, Programs.QUAD, 2, 1);
        for (int frame = 0; frame < 100_000 && canvas.threads() <= workers; frame++) {
            canvas.gl().drawArrays(TRIANGLE_STRIP, 0, 4);
            canvas.gl().finish();
        }
        assertEquals(1 + workers, canvas.threads());
        return canvas;
    }

    private static int[] draw(WebGLCanvas<?> canvas, int seed) {
        use(canvas, seed);
        canvas.gl().drawArrays(TRIANGLE_STRIP, 0, 4);
        // Makes the memory move.
        canvas.gl().bindBuffer(ELEMENT_ARRAY_BUFFER, canvas.gl().createBuffer());
        canvas.gl().bufferData(ELEMENT_ARRAY_BUFFER, 8L << 20, STATIC_DRAW);
        return canvas.toImage().getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }

    @Test
    void helpersChangeNoPixelAndKeepNoProcessAlive() {
        try (var alone = busy(0);
                var shared = busy(3)) {
            for (int seed = 2; seed < 6; seed++) {
                assertArrayEquals(draw(alone, seed), draw(shared, seed));
            }
            List<Thread> helpers = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("SoftGL helper"))
                    .toList();
            assertFalse(helpers.isEmpty());
            assertTrue(helpers.stream().allMatch(Thread::isDaemon));
        }
    }

    @Test
    void rowsThatShareAWordComeBackWhole() {
        byte[] texels = new byte[1001 * 701];
        new Random(1).nextBytes(texels);
        try (var canvas = busy(3)) {
            var gl = canvas.gl();
            var texture = gl.createTexture();
            gl.pixelStorei(UNPACK_ALIGNMENT, 1);
            gl.pixelStorei(PACK_ALIGNMENT, 1);
            gl.bindTexture(TEXTURE_2D, texture);
            gl.texImage2D(TEXTURE_2D, 0, R8, 1001, 701, 0, RED, UNSIGNED_BYTE, canvas.bytes(texels));
            gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
            gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
            byte[] read = new byte[texels.length];
            gl.readPixels(0, 0, 1001, 701, RED, UNSIGNED_BYTE, canvas.bytes(read));
            assertArrayEquals(texels, read);
        }
    }

    @Test
    void aCanvasOfOneTileGetsNoHelper() {
        try (var canvas = WebGLCanvas.webgl1(32, 32)) {
            canvas.setWorkers(3);
            canvas.gl().clear(COLOR_BUFFER_BIT);
            canvas.toImage();
            assertEquals(1, canvas.threads());
        }
    }

    @Test
    void aWrongNumberOfWorkersIsRefused() {
        try (var canvas = WebGLCanvas.webgl1(1, 1)) {
            assertThrows(IllegalArgumentException.class, () -> canvas.setWorkers(-1));
            System.setProperty("softgl.workers", "many");
            var refusal = assertThrows(IllegalArgumentException.class, () -> WebGLCanvas.webgl1(1, 1));
            assertTrue(refusal.getMessage().contains("softgl.workers"));
        } finally {
            System.clearProperty("softgl.workers");
        }
    }
}
