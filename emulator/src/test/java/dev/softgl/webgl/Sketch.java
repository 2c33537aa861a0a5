package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLRenderbuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a few primitives into 8 x 8 pixels, and shows the result as text. */
final class Sketch {
    static final float[] COVER = {-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1};

    final TestCanvas canvas = TestCanvas.rendering(2, ContextAttributes.DEFAULT);
    final WebGL2RenderingContext gl = canvas.gl;

    private final WebGLFramebuffer resolved = framebuffer(0);
    private final WebGLFramebuffer target;

    /** Its target has colour and depth, with so many samples or 0. */
    Sketch(int samples) {
        target = framebuffer(samples);
    }

    @SuppressWarnings("unchecked")
    <T extends WebGLExtension> T extension(String name) {
        WebGLExtension extension = gl.getExtension(name);
        assertNotNull(extension, name);
        return (T) extension;
    }

    /** Each shader is declarations, a bar, and statements. The vertex shader's follow {@code gl_Position = position}. */
    WebGLProgram use(String glslExtensions, String vertex, String fragment) {
        String head = "#version 300 es\n";
        for (String name : glslExtensions.split(" ")) {
            head += name.isEmpty() ? "" : "#extension " + name + " : require\n";
        }
        head += "precision highp float;\n";
        return canvas.use(
                head + "in vec4 position;" + vertex.replaceFirst("\\|", "void main() { gl_Position = position;") + "}",
                head + "layout(location = 0) out vec4 color;" + fragment.replaceFirst("\\|", "void main() {") + "}");
    }

    void useColor(String color) {
        use("", "|", "| color = " + color + ";");
    }

    /** Takes four clip coordinates a vertex. */
    void draw(int mode, float... positions) {
        canvas.buffer(ARRAY_BUFFER, canvas.floats(positions));
        gl.vertexAttribPointer(0, 4, FLOAT, false, 0, 0);
        gl.enableVertexAttribArray(0);
        canvas.expect(NO_ERROR, () -> gl.drawArrays(mode, 0, positions.length / 4));
    }

    void clear() {
        gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
    }

    /** Bottom row first. */
    int[] pixels() {
        gl.bindFramebuffer(DRAW_FRAMEBUFFER, resolved);
        gl.blitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, COLOR_BUFFER_BIT, NEAREST);
        gl.bindFramebuffer(FRAMEBUFFER, resolved);
        TypedArray pixels = canvas.bytes(new int[256]);
        canvas.expect(NO_ERROR, () -> gl.readPixels(0, 0, 8, 8, RGBA, UNSIGNED_BYTE, pixels));
        gl.bindFramebuffer(FRAMEBUFFER, target);
        return pixels.unsignedBytes();
    }

    int[] pixel(int x, int y) {
        return Arrays.copyOfRange(pixels(), 32 * y + 4 * x, 32 * y + 4 * x + 4);
    }

    /** Red in quarters, with a dot for 0. */
    String row(int y) {
        int[] pixels = pixels();
        StringBuilder row = new StringBuilder();
        for (int x = 0; x < 8; x++) {
            row.append(".1234".charAt((pixels[32 * y + 4 * x] + 32) / 64));
        }
        return row.toString();
    }

    /** The rows from the top, between spaces. */
    String picture() {
        return IntStream.range(0, 8).mapToObj(y -> row(7 - y)).collect(Collectors.joining(" "));
    }

    private WebGLFramebuffer framebuffer(int samples) {
        WebGLFramebuffer framebuffer = gl.createFramebuffer();
        gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
        for (int format : new int[] {RGBA8, DEPTH_COMPONENT32F}) {
            WebGLRenderbuffer renderbuffer = gl.createRenderbuffer();
            gl.bindRenderbuffer(RENDERBUFFER, renderbuffer);
            gl.renderbufferStorageMultisample(RENDERBUFFER, samples, format, 8, 8);
            gl.framebufferRenderbuffer(
                    FRAMEBUFFER, format == RGBA8 ? COLOR_ATTACHMENT0 : DEPTH_ATTACHMENT, RENDERBUFFER, renderbuffer);
        }
        return framebuffer;
    }
}
