package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import java.nio.ByteBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A thread that renders alone reads a large area a strip at a time. */
class ReadStripsTest {
    private static final int WIDTH = 500;
    private static final int HEIGHT = 400;

    @ParameterizedTest
    @CsvSource({"0, 0, 500, 400, 500", "3, 5, 490, 391, 490", "-7, -2, 520, 410, 533"})
    void everyRowArrivesInItsPlace(int left, int bottom, int width, int height, int rowLength) {
        SimulatedPage page = SimulatedPage.deferred(new PageThread(true), WIDTH, HEIGHT, 0);
        WebGL2RenderingContext gl = page.gl;
        Programs.use(gl, """
                #version 300 es
                void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }""", """
                #version 300 es
                precision highp float; out vec4 color;
                void main() { color = vec4(ivec4(gl_FragCoord.xxyy) >> ivec4(8, 0, 8, 0) & 255) / 255.; }""");
        gl.drawArrays(TRIANGLES, 0, 3);
        gl.pixelStorei(PACK_ROW_LENGTH, rowLength);
        ByteBuffer pixels = ByteBuffer.allocate(4 * rowLength * height);
        gl.readPixels(left, bottom, width, height, RGBA, UNSIGNED_BYTE, page.bytes(pixels));
        for (int i = 0; i < rowLength * height; i++) {
            int x = left + i % rowLength;
            int y = bottom + i / rowLength;
            boolean isRead = x >= 0 && x < Math.min(WIDTH, left + width) && y >= 0 && y < HEIGHT;
            assertEquals(isRead ? x << 16 | y : 0, pixels.getInt(4 * i));
        }
    }
}
