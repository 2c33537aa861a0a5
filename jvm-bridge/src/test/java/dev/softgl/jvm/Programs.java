package dev.softgl.jvm;

import static dev.softgl.webgl.api.WebGLConstants.*;

import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.webgl.api.WebGLShader;

/** Sets up programs and vertices for tests and benchmarks. */
public final class Programs {
    public static final float[] QUAD = {-1, -1, 1, -1, -1, 1, 1, 1};
    public static final String QUAD_SHADER =
            "attribute vec2 p; varying vec2 uv; void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }";

    private Programs() {}

    /** Links and uses a program. Its attributes get their locations in the order of their declarations. */
    public static WebGLProgram use(WebGLRenderingContext gl, String vertex, String fragment) {
        WebGLProgram program = gl.createProgram();
        for (int type : new int[] {VERTEX_SHADER, FRAGMENT_SHADER}) {
            WebGLShader shader = gl.createShader(type);
            gl.shaderSource(shader, type == VERTEX_SHADER ? vertex : fragment);
            gl.compileShader(shader);
            if (!(Boolean) gl.getShaderParameter(shader, COMPILE_STATUS)) {
                throw new IllegalArgumentException(gl.getShaderInfoLog(shader));
            }
            gl.attachShader(program, shader);
        }
        gl.linkProgram(program);
        if (!(Boolean) gl.getProgramParameter(program, LINK_STATUS)) {
            throw new IllegalArgumentException(gl.getProgramInfoLog(program));
        }
        gl.useProgram(program);
        return program;
    }

    /** Feeds attributes 0, 1 and so on, each of {@code size} floats, from interleaved data. */
    public static void vertices(WebGLCanvas<?> canvas, float[] data, int size, int attributes) {
        WebGLRenderingContext gl = canvas.gl();
        gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(ARRAY_BUFFER, canvas.floats(data), STATIC_DRAW);
        for (int index = 0; index < attributes; index++) {
            gl.enableVertexAttribArray(index);
            gl.vertexAttribPointer(index, size, FLOAT, false, 4 * size * attributes, 4L * size * index);
        }
    }
}
