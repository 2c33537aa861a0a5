package dev.softgl.jvm;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGLExtension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebGLCanvasTest {
    private static BufferedImage drawTextured(BufferedImage texture) {
        try (var canvas = WebGLCanvas.webgl1(1, 2)) {
            var gl = canvas.gl();
            Programs.use(
                    gl,
                    Programs.QUAD_SHADER,
                    "uniform sampler2D s; varying highp vec2 uv; void main() { gl_FragColor = texture2D(s, uv); }");
            Programs.vertices(canvas, Programs.QUAD, 2, 1);
            gl.bindTexture(TEXTURE_2D, gl.createTexture());
            gl.pixelStorei(UNPACK_FLIP_Y_WEBGL, 1);
            gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, canvas.image(texture));
            gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR);
            gl.drawArrays(TRIANGLE_STRIP, 0, 4);
            return canvas.toImage();
        }
    }

    @Test
    void anImageComesBackTheRightWayUp() {
        BufferedImage texture = new BufferedImage(1, 2, BufferedImage.TYPE_3BYTE_BGR);
        texture.setRGB(0, 0, 0x102030);
        texture.setRGB(0, 1, 0x405060);
        BufferedImage drawn = drawTextured(texture);
        assertEquals(0xff102030, drawn.getRGB(0, 0));
        assertEquals(0xff405060, drawn.getRGB(0, 1));
    }

    @Test
    void greyKeepsItsStoredValue() {
        BufferedImage texture = new BufferedImage(1, 2, BufferedImage.TYPE_BYTE_GRAY);
        texture.getRaster().setSample(0, 0, 0, 0x40);
        assertEquals(0xff404040, drawTextured(texture).getRGB(0, 0));
    }

    @Test
    void aPngHasStraightAlpha(@TempDir Path folder) throws IOException {
        try (var canvas = WebGLCanvas.webgl2(3, 2)) {
            canvas.gl().clearBufferfv(COLOR, 0, canvas.floats(0.2f, 0, 0, 0.2f), 0);
            canvas.savePng(folder.resolve("frame.png"));
        }
        assertEquals(
                0x33ff0000, ImageIO.read(folder.resolve("frame.png").toFile()).getRGB(2, 1));
    }

    @Test
    void aFenceSignalsOnceTasksHaveRun() {
        try (var canvas = WebGLCanvas.webgl2(1, 1)) {
            var gl = canvas.gl();
            var fence = gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0);
            assertEquals(UNSIGNALED, ((Number) gl.getSyncParameter(fence, SYNC_STATUS)).intValue());
            canvas.runTasks();
            assertEquals(SIGNALED, ((Number) gl.getSyncParameter(fence, SYNC_STATUS)).intValue());
        }
    }

    @Test
    void aLostContextHasNoImageUntilItIsRestored() {
        try (var canvas = WebGLCanvas.webgl1(1, 1)) {
            var loser = (WebGLExtension.LoseContext) canvas.gl().getExtension("WEBGL_lose_context");
            loser.loseContext();
            assertThrows(IllegalStateException.class, canvas::toImage);
            canvas.runTasks();
            loser.restoreContext();
            canvas.runTasks();
            assertFalse(canvas.gl().isContextLost());
            assertEquals(0, canvas.toImage().getRGB(0, 0));
        }
    }

    @Test
    void aWithheldExtensionIsNeitherListedNorImpliedEvenAfterARestoration() {
        try (var canvas = WebGLCanvas.webgl1(1, 1)) {
            var gl = canvas.gl();
            canvas.setWithoutExtensions("WEBGL_color_buffer_float");
            var loser = (WebGLExtension.LoseContext) gl.getExtension("WEBGL_lose_context");
            loser.loseContext();
            canvas.runTasks();
            loser.restoreContext();
            canvas.runTasks();
            assertNotNull(gl.getExtension("OES_texture_float"));
            assertNull(gl.getExtension("WEBGL_color_buffer_float"));
            assertFalse(gl.getSupportedExtensions().contains("WEBGL_color_buffer_float"));
            var refusal = assertThrows(IllegalArgumentException.class, () -> canvas.setWithoutExtensions("OES_typo"));
            assertTrue(refusal.getMessage().contains("OES_typo"));
        }
    }
}
