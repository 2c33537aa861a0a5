package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.ParallelShaderCompile.COMPLETION_STATUS_KHR;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.glsl.Build;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLShader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ParallelCompileTest {
    private static final String VERTEX = "#version 300 es\nin vec4 position; void main() { gl_Position = position; }";

    private final Sketch sketch = new Sketch(0);
    private final WebGL2RenderingContext gl = sketch.gl;
    private final List<int[]> requests = new ArrayList<>();
    private final List<Consumer<int[]>> waiting = new ArrayList<>();
    private String padding = " ".repeat(1 << 18);

    ParallelCompileTest() {
        sketch.extension("KHR_parallel_shader_compile");
        sketch.canvas.compiler = (request, done) -> {
            requests.add(request);
            waiting.add(done);
        };
    }

    @Test
    void aProgramIsCompleteWhenItsAnswerHasCome() {
        WebGLProgram program = link("vec4(1)");
        assertEquals(List.of(false, false, 1), List.of(isComplete(program), isComplete(program), requests.size()));
        answer(0);
        assertEquals(true, isComplete(program));
        assertEquals("44444444", drawWith(program));
    }

    @Test
    void theAnswerIsWhatIsUsed() {
        WebGLProgram program = link("vec4(1)");
        isComplete(program);
        isComplete(link("vec4(.5)"));
        waiting.get(0).accept(Build.answer(requests.get(1)));
        assertEquals("22222222", drawWith(program));
    }

    @Test
    void aPageThatDoesNotPollSendsNothingAway() {
        assertEquals("44444444", drawWith(link("vec4(1)")));
        assertEquals(List.of(), requests);
    }

    @Test
    void aCallThatNeedsTheResultDoesNotWaitAndALateAnswerChangesNothing() {
        WebGLProgram program = link("vec4(1)");
        isComplete(program);
        assertEquals(true, gl.getProgramParameter(program, LINK_STATUS));
        assertEquals(true, isComplete(program));
        gl.shaderSource(gl.getAttachedShaders(program).get(1), fragment("vec4(.25)"));
        gl.compileShader(gl.getAttachedShaders(program).get(1));
        gl.linkProgram(program);
        answer(0);
        assertEquals(false, isComplete(program));
        assertEquals("11111111", drawWith(program));
    }

    @Test
    void whatHappensToAProgramAfterItsLinkDoesNotChangeTheResult() {
        WebGLProgram program = link("vec4(1)");
        for (WebGLShader shader : gl.getAttachedShaders(program)) {
            gl.detachShader(program, shader);
            gl.deleteShader(shader);
        }
        gl.bindAttribLocation(program, 3, "position");
        assertEquals(false, isComplete(program));
        answer(0);
        assertEquals(0, gl.getAttribLocation(program, "position"));
    }

    @Test
    void errorsComeBackInTheLogs() {
        WebGLProgram program = link("missing");
        isComplete(program);
        answer(0);
        assertEquals(false, gl.getProgramParameter(program, LINK_STATUS));
        assertTrue(gl.getProgramInfoLog(program).contains("fragment shader"));
        assertTrue(gl.getShaderInfoLog(gl.getAttachedShaders(program).get(1)).contains("'missing'"));
    }

    @Test
    void aFailedCompilerOrALostContextEndsThePolling() {
        WebGLProgram first = link("vec4(1)");
        isComplete(first);
        waiting.get(0).accept(null);
        assertEquals(true, isComplete(first));
        assertEquals("44444444", drawWith(first));
        WebGLProgram second = link("vec4(1)");
        sketch.canvas.context.lose("a test");
        assertEquals(true, isComplete(second));
    }

    @Test
    void anOrdinaryProgramIsCompleteAtOnce() {
        padding = "";
        assertEquals(true, isComplete(link("vec4(1)")));
    }

    @Test
    void withoutACompilerEverythingIsCompleteAtOnce() {
        sketch.canvas.compiler = null;
        assertEquals(true, isComplete(link("vec4(1)")));
    }

    private static String fragment(String color) {
        return "#version 300 es\nout lowp vec4 color; void main() { color = " + color + "; }";
    }

    private WebGLProgram link(String color) {
        WebGLProgram program = gl.createProgram();
        Map.of(VERTEX_SHADER, VERTEX + padding, FRAGMENT_SHADER, fragment(color))
                .forEach((type, source) -> {
                    WebGLShader shader = gl.createShader(type);
                    gl.shaderSource(shader, source);
                    gl.compileShader(shader);
                    gl.attachShader(program, shader);
                });
        gl.linkProgram(program);
        return program;
    }

    private Object isComplete(WebGLProgram program) {
        return gl.getProgramParameter(program, COMPLETION_STATUS_KHR);
    }

    private void answer(int request) {
        waiting.get(request).accept(Build.answer(requests.get(request)));
    }

    private String drawWith(WebGLProgram program) {
        gl.useProgram(program);
        sketch.draw(TRIANGLES, Sketch.COVER);
        return sketch.row(0);
    }
}
