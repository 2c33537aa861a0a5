package example;

import static dev.softgl.webgl.api.WebGLConstants.*;

import dev.softgl.jvm.WebGLCanvas;
import dev.softgl.jvm.junit.GoldenImage;
import dev.softgl.jvm.junit.GoldenImageExtension;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The Java API and the golden-image extension, as docs/java.md shows them. */
@ExtendWith(GoldenImageExtension.class)
class TriangleTest {
    private static final Map<Integer, String> SHADERS = Map.of(
            VERTEX_SHADER, "attribute vec2 p; varying vec2 v; void main() { v = p; gl_Position = vec4(p, 0, 1); }",
            FRAGMENT_SHADER, "varying highp vec2 v; void main() { gl_FragColor = vec4(0.5 + 0.5 * v, 0.8, 1); }");

    @Test
    void drawsATriangle(GoldenImage golden) {
        try (var canvas = WebGLCanvas.webgl1(64, 64)) {
            var gl = canvas.gl();
            var program = gl.createProgram();
            SHADERS.forEach((type, source) -> {
                var shader = gl.createShader(type);
                gl.shaderSource(shader, source);
                gl.compileShader(shader);
                gl.attachShader(program, shader);
            });
            gl.linkProgram(program);
            gl.useProgram(program);
            gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
            gl.bufferData(ARRAY_BUFFER, canvas.floats(-1, -1, 1, -1, 0, 1), STATIC_DRAW);
            gl.enableVertexAttribArray(0);
            gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 0);
            gl.drawArrays(TRIANGLES, 0, 3);
            golden.assertMatches(canvas.toImage());
        }
    }
}
