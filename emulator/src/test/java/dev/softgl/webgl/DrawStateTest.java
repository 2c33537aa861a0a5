package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLTexture;
import dev.softgl.webgl.api.WebGLUniformLocation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What draws check, and how little they send. */
class DrawStateTest {
    static final String VERTEX = "attribute vec4 position; void main() { gl_Position = position; }";
    private static final String FRAGMENT = """
            precision mediump float;
            uniform vec4 first, many[64], last;
            uniform bool flag;
            uniform sampler2D picture;
            uniform samplerCube sky;
            void main() {
                gl_FragColor = first + many[63] + last + (flag ? texture2D(picture, first.xy) : textureCube(sky, last.xyz));
            }""";

    private final TestCanvas canvas = new TestCanvas(2);
    private final WebGL2RenderingContext gl = canvas.gl;
    private final WebGLProgram program = canvas.use(VERTEX, FRAGMENT);
    private final WebGLBuffer vertices = canvas.cover();

    DrawStateTest() {
        gl.uniform1i(location("sky"), 1);
        canvas.expect(NO_ERROR, this::draw);
    }

    @Test
    void stateThatEndsUpUnchangedIsNotSentAgain() {
        assertEquals(List.of("drawArrays"), canvas.commandsOf(() -> {
            gl.useProgram(program);
            gl.enable(BLEND);
            gl.disable(BLEND);
            gl.viewport(0, 0, 8, 8);
            gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 0);
            gl.uniform4f(location("first"), 0, 0, 0, 0);
            draw();
        }));
    }

    @Test
    void nearUniformsTravelTogetherAndFarOnesApart() {
        assertEquals(List.of("writeUniforms", "drawArrays"), canvas.commandsOf(() -> {
            gl.uniform4f(location("many[2]"), 1, 2, 3, 4);
            gl.uniform4f(location("many[0]"), 1, 2, 3, 4);
            draw();
        }));
        assertEquals(List.of("writeUniforms", "writeUniforms", "drawArrays"), canvas.commandsOf(() -> {
            gl.uniform4f(location("many[0]"), 5, 2, 3, 4);
            gl.uniform4f(location("many[63]"), 1, 2, 3, 4);
            draw();
        }));
    }

    @Test
    void anAttributeIsSentAgainAfterItsBufferIsReplaced() {
        gl.bufferData(ARRAY_BUFFER, 24, STATIC_DRAW);
        assertEquals(List.of("setAttribute", "drawArrays"), canvas.commandsOf(this::draw));
    }

    @Test
    void everyDrawIsRejectedUntilTheStateIsPutRight() {
        gl.uniform1i(location("sky"), 0);
        canvas.expect(INVALID_OPERATION, this::draw);
        canvas.expect(INVALID_OPERATION, this::draw);
        gl.uniform1i(location("sky"), 2);
        canvas.expect(NO_ERROR, this::draw);
    }

    @Test
    void drawsStayInsideTheirBuffers() {
        canvas.expect(INVALID_OPERATION, () -> gl.drawArrays(TRIANGLES, 1, 3));
        canvas.buffer(ELEMENT_ARRAY_BUFFER, canvas.bytes(0, 1, 2));
        canvas.expect(INVALID_OPERATION, () -> gl.drawElements(TRIANGLES, 3, UNSIGNED_BYTE, 1));
        gl.deleteBuffer(vertices);
        canvas.expect(INVALID_OPERATION, () -> gl.drawElements(TRIANGLES, 3, UNSIGNED_BYTE, 0));
    }

    @Test
    void aLevelThatIsSampledCannotBeDrawnToButAnotherCan() {
        WebGLTexture texture = canvas.texture(2, 2, null);
        gl.generateMipmap(TEXTURE_2D);
        canvas.framebuffer(texture);
        canvas.expect(INVALID_OPERATION, this::draw);
        gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, texture, 1);
        canvas.expect(NO_ERROR, this::draw);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST);
        canvas.expect(INVALID_OPERATION, this::draw);
    }

    @Test
    void uniformsTakeOnlyTheirTypesAndBoolsTakeAny() {
        canvas.expect(INVALID_OPERATION, () -> gl.uniform4i(location("first"), 1, 2, 3, 4));
        canvas.expect(INVALID_OPERATION, () -> gl.uniform4fv(location("first"), canvas.floats(new float[8])));
        canvas.expect(INVALID_VALUE, () -> gl.uniform1i(location("picture"), 32));
        gl.uniform1f(location("flag"), 0.5f);
        assertEquals(true, gl.getUniform(program, location("flag")));
        gl.uniform1f(location("flag"), -0f);
        assertEquals(false, gl.getUniform(program, location("flag")));
    }

    @Test
    void valuesPastTheEndOfAnArrayAreDropped() {
        canvas.expect(NO_ERROR, () -> gl.uniform4fv(location("many[63]"), canvas.floats(1, 2, 3, 4, 5, 6, 7, 8)));
        assertArrayEquals(new float[] {1, 2, 3, 4}, (float[]) gl.getUniform(program, location("many[63]")));
        assertArrayEquals(new float[4], (float[]) gl.getUniform(program, location("last")));
        assertNull(location("many[64]"));
    }

    @Test
    void aLocationDiesWithItsLink() {
        WebGLUniformLocation old = location("first");
        gl.linkProgram(program);
        canvas.expect(INVALID_OPERATION, () -> gl.uniform4f(old, 1, 2, 3, 4));
    }

    @Test
    void transformFeedbackStopsAtTheEndOfItsBuffer() {
        canvas.use(
                "#version 300 es\nin vec4 position; out float x; void main() { x = position.x; }",
                "#version 300 es\nout mediump vec4 color; void main() { color = vec4(0); }",
                "x");
        gl.bindBufferBase(
                TRANSFORM_FEEDBACK_BUFFER, 0, canvas.buffer(TRANSFORM_FEEDBACK_BUFFER, canvas.floats(new float[5])));
        gl.beginTransformFeedback(TRIANGLES);
        canvas.expect(NO_ERROR, this::draw);
        canvas.expect(INVALID_OPERATION, this::draw);
    }

    private WebGLUniformLocation location(String name) {
        return gl.getUniformLocation(program, name);
    }

    private void draw() {
        gl.drawArrays(TRIANGLES, 0, 3);
    }
}
