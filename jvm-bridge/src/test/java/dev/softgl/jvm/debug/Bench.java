package dev.softgl.jvm.debug;

import static dev.softgl.webgl.api.WebGLConstants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.debug.DebugOptions;
import dev.softgl.jvm.Programs;
import dev.softgl.jvm.TypedArray;
import dev.softgl.jvm.WebGLCanvas;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.List;

/** A canvas of 8 by 8 pixels with a quad that covers it, and shaders whose lines are easy to count. */
final class Bench implements AutoCloseable {
    static final int SIZE = 8;
    static final ContextAttributes PLAIN =
            new ContextAttributes(true, true, true, false, true, false, "default", false, false);
    static final String VERTEX = vertex("");

    final WebGLCanvas<WebGL2RenderingContext> canvas;
    final WebGL2RenderingContext gl;
    WebGLProgram program;

    Bench() {
        this(PLAIN, DebugOptions.CHECKS);
    }

    Bench(ContextAttributes attributes, DebugOptions options) {
        canvas = WebGLCanvas.webgl2(SIZE, SIZE, attributes, options);
        gl = canvas.gl();
        Programs.vertices(canvas, Programs.QUAD, 2, 1);
    }

    /** The body starts on line 3. */
    static String vertex(String body) {
        return "#version 300 es\nin vec2 p; out vec2 uv; uniform float z; void main() { uv = p; gl_Position = vec4(p, z, 1);\n"
                + body + "\n}";
    }

    /**
     * The body starts on line 3. In it, {@code x} is the pixel's column less 3.5, {@code i} is the column, and {@code zero}
     * is a uniform.
     */
    static String fragment(String globals, String body) {
        return "#version 300 es\nprecision highp float; in vec2 uv; out vec4 color; uniform float zero; uniform sampler2D map; "
                + globals
                + " void main() { float x = gl_FragCoord.x - 4.0; int i = int(gl_FragCoord.x); color = vec4(1);\n"
                + body + "\n}";
    }

    Bench use(String vertex, String fragment) {
        program = Programs.use(gl, vertex, fragment);
        return this;
    }

    Bench use(String body) {
        return use(VERTEX, fragment("", body));
    }

    Bench set(String uniform, float value) {
        gl.uniform1f(gl.getUniformLocation(program, uniform), value);
        return this;
    }

    Bench draw() {
        gl.drawArrays(TRIANGLE_STRIP, 0, 4);
        assertEquals(NO_ERROR, gl.getError());
        return this;
    }

    /** Each as its kind, line and count. */
    List<String> found() {
        return canvas.findings().stream()
                .map(finding -> finding.kind() + " " + finding.line() + " " + finding.count())
                .toList();
    }

    WebGLTexture texture(int... bytes) {
        WebGLTexture texture = gl.createTexture();
        gl.bindTexture(TEXTURE_2D, texture);
        gl.texImage2D(TEXTURE_2D, 0, RGBA, 1, 1, 0, RGBA, UNSIGNED_BYTE, bytes(bytes));
        return texture;
    }

    TypedArray bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return canvas.bytes(bytes);
    }

    int[] pixels() {
        return canvas.toImage().getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
    }

    @Override
    public void close() {
        canvas.close();
    }
}
