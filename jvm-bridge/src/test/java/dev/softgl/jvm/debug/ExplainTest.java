package dev.softgl.jvm.debug;

import static dev.softgl.webgl.api.WebGL2Constants.RGBA16F;
import static dev.softgl.webgl.api.WebGLConstants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.debug.DebugOptions;
import dev.softgl.debug.PixelHistory;
import dev.softgl.debug.PixelHistory.Event;
import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ExplainTest {
    private final Bench bench = new Bench();
    private final WebGL2RenderingContext gl = bench.gl;

    @AfterEach
    void close() {
        bench.close();
    }

    private <T> List<T> each(int x, int y, Function<Event, T> part) {
        return bench.canvas.explain(x, y).events().stream().map(part).toList();
    }

    @Test
    void itSaysWhatBecameOfEachDraw() {
        gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT);
        gl.enable(DEPTH_TEST);
        bench.use("if (zero > 0.0) discard;")
                .draw()
                .set("z", 0.5f)
                .draw()
                .set("z", -0.5f)
                .set("zero", 1)
                .draw();
        bench.set("zero", 0);
        gl.enable(STENCIL_TEST);
        gl.stencilFunc(EQUAL, 1, 255);
        bench.draw();
        gl.enable(SCISSOR_TEST);
        gl.scissor(4, 4, 4, 4);
        bench.draw();
        gl.clear(COLOR_BUFFER_BIT);
        gl.enable(CULL_FACE);
        gl.cullFace(FRONT);
        bench.draw();
        assertEquals(
                List.of("passed", "passed", "failed-depth", "discarded", "failed-stencil", "failed-scissor", "culled"),
                each(1, 2, Event::outcome));
        List<Event> events = bench.canvas.explain(1, 2).events();
        assertEquals(List.of("color", "depth", "stencil"), events.get(0).buffers());
        assertEquals(0.75f, events.get(2).fragment().depth());
        assertEquals(0.5f, events.get(2).fragment().storedDepth());
        assertEquals(Map.of(), events.get(3).fragment().outputs());
        assertTrue(events.get(0).stack().get(0).contains("itSaysWhatBecameOfEachDraw(ExplainTest.java:"));
    }

    @Test
    void itHasTheShadersValuesAndTheColourAroundBlending() {
        gl.clearColor(0, 0, 1, 1);
        gl.clear(COLOR_BUFFER_BIT);
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE_MINUS_SRC_ALPHA);
        bench.use("color = vec4(uv.x, zero, 0, 0.75);").set("zero", 0.25f).draw();
        PixelHistory history = bench.canvas.explain(7, 3);
        Event draw = history.events().get(1);
        assertEquals(List.of(0.875f, -0.125f), draw.fragment().inputs().get("uv"));
        assertEquals(Map.of("zero", 0.25f), draw.fragment().uniforms());
        assertEquals(
                Map.of("color", List.of(0.875f, 0.25f, 0f, 0.75f)),
                draw.fragment().outputs());
        assertEquals(List.of(0, 0, 255, 255), draw.before());
        assertEquals(List.of(223, 64, 64, 255), draw.after());
        assertEquals(draw.after(), history.color());
        assertEquals(1, draw.primitive().index());
        assertEquals(
                List.of(1, 2, 3),
                draw.primitive().vertices().stream()
                        .map(PixelHistory.Vertex::id)
                        .toList());
        assertEquals(List.of(1f, 1f, 0f, 1f), draw.primitive().vertices().get(2).position());
        assertNull(draw.fragment().trace());
    }

    @Test
    void itTracesEachAssignmentThatThePixelMade() {
        bench.use(Bench.VERTEX, Bench.fragment("float twice(float a) { return 2.0 * a; }", """
                        bool left = x < 0.0;
                        for (int n = 0; n < i; n++)
                          color.g = twice(color.g);
                        if (!left) color.b = 7.0;
                        uint unused = uint(-i);"""))
                .draw();
        assertEquals(
                "2 x=-2.5, 2 i=1, 2 color=[1.0, 1.0, 1.0, 1.0], 3 left=true, 4 n=0, 2 a=1.0, 2 return=2.0, 5 color.y=2.0, 4 n=1, 7 unused=4294967295",
                String.join(
                        ", ",
                        bench.canvas.explain(1, 0, 0, false).events().get(0).fragment().trace().stream()
                                .map(step -> step.line() + " " + step.name() + "=" + step.value())
                                .toList()));
    }

    @Test
    void eachPrimitiveAndInstanceAtThePixelIsAnEvent() {
        Programs.vertices(bench.canvas, new float[] {-1, -1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0}, 2, 1);
        gl.bindBuffer(ELEMENT_ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(ELEMENT_ARRAY_BUFFER, bench.bytes(9, 0, 1, 2, 3, 4, 5, 2, 1, 0), STATIC_DRAW);
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE);
        bench.use("color = vec4(0.2);");
        gl.drawElementsInstanced(TRIANGLES, 9, UNSIGNED_BYTE, 1, 2);
        assertEquals(
                List.of("0 0 true 51", "0 2 false 102", "1 0 true 153", "1 2 false 204"),
                each(
                        0,
                        0,
                        event -> event.primitive().instance() + " "
                                + event.primitive().index() + " "
                                + event.primitive().frontFacing() + " "
                                + event.after().get(0)));
        assertEquals(List.of(), each(7, 0, Event::type));
    }

    @Test
    void aCostlyShaderOnSmallPrimitivesIsExplainedToo() {
        bench.use("for (int n = 0; n < 12; n++) color = abs(sin(color * x + float(n)));");
        gl.drawArraysInstanced(TRIANGLE_STRIP, 0, 4, 3);
        PixelHistory history = bench.canvas.explain(0, 0, 2, false);
        assertEquals(3, history.events().size());
        assertEquals(bench.pixels()[56] >>> 24, history.events().get(2).after().get(3));
    }

    @Test
    void aDrawIsExplainedWithWhatItsObjectsHeldThen() {
        WebGLTexture texture = bench.texture(10, 0, 0, 255);
        WebGLBuffer quad = (WebGLBuffer) gl.getParameter(ARRAY_BUFFER_BINDING);
        bench.use("color = texture(map, uv) + zero;").draw();
        gl.clear(COLOR_BUFFER_BIT);
        bench.draw();
        gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, bench.bytes(20, 0, 0, 255));
        bench.draw().set("zero", 0.2f).draw();
        gl.bufferSubData(ARRAY_BUFFER, 0, bench.canvas.floats(new float[8]));
        bench.draw();
        gl.deleteTexture(texture);
        gl.deleteProgram(bench.program);
        gl.deleteBuffer(quad);
        bench.texture(99, 0, 0, 255);
        Programs.vertices(bench.canvas, Programs.QUAD, 2, 1);
        bench.use("color = texture(map, uv);").draw();
        for (int again = 0; again < 2; again++) {
            assertEquals(
                    List.of(0, 10, 20, 71, 99),
                    each(2, 1, event -> event.after().get(0)));
        }
    }

    @Test
    void itCanListThePassesOffTheCanvasToo() {
        gl.getExtension("EXT_color_buffer_float");
        WebGLTexture texture = gl.createTexture();
        gl.bindTexture(TEXTURE_2D, texture);
        gl.texStorage2D(TEXTURE_2D, 1, RGBA16F, 4, 4);
        WebGLFramebuffer framebuffer = gl.createFramebuffer();
        for (int frame = 0; frame < 2; frame++) {
            gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
            gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
            gl.clear(COLOR_BUFFER_BIT);
            bench.use("color.rg = vec2(zero / zero, 9);").draw();
            gl.bindFramebuffer(FRAMEBUFFER, null);
            gl.clear(COLOR_BUFFER_BIT);
            bench.use("color = texture(map, uv);").draw().pixels();
        }
        assertEquals(List.of("clear", "draw"), each(1, 1, Event::type));
        List<Event> events = bench.canvas.explain(1, 1, -1, true).events();
        assertEquals(
                List.of(true, true, false, false),
                events.stream().map(event -> event.target() != null).toList());
        assertEquals(List.of(Float.NaN, 9f, 1f, 1f), events.get(1).after());
        assertEquals(2, bench.canvas.explain(6, 1, -1, true).events().size());
    }

    @Test
    void explainingLeavesFeedbackBetweenFramesAsItWas() {
        assertArrayEquals(feedBack(new Bench(Bench.PLAIN, DebugOptions.NONE), false), feedBack(bench, true));
    }

    /** Each frame shows one texture, and then makes the other a little brighter than that. */
    private static int[] feedBack(Bench on, boolean explaining) {
        WebGLTexture[] textures = {on.texture(0, 0, 0, 255), on.texture(0, 0, 0, 255)};
        WebGLFramebuffer framebuffer = on.gl.createFramebuffer();
        on.use("color = texture(map, uv) + vec4(zero, 0, 0, 0);");
        for (int frame = 0; frame < 4; frame++) {
            on.gl.bindFramebuffer(FRAMEBUFFER, null);
            on.gl.clear(COLOR_BUFFER_BIT);
            on.gl.bindTexture(TEXTURE_2D, textures[0]);
            on.set("zero", 0).draw();
            on.gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
            for (int pass = 0; pass < 2; pass++) {
                on.gl.bindTexture(TEXTURE_2D, textures[pass]);
                on.gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, textures[1 - pass], 0);
                on.gl.clear(COLOR_BUFFER_BIT);
                on.set("zero", 10 / 255f).draw();
            }
            if (explaining) {
                assertEquals(
                        List.of(20 * frame, 0, 0, 255), on.canvas.explain(0, 0).color());
            }
        }
        return on.pixels();
    }

    @Test
    void anEdgeOfAMultisampledCanvasHasTheSamplesOfEachTriangle() {
        try (Bench smooth = new Bench(ContextAttributes.DEFAULT, DebugOptions.CHECKS)) {
            List<Event> events = smooth.use("").draw().canvas.explain(3, 4).events();
            assertEquals(
                    List.of(2, 2),
                    events.stream().map(event -> event.fragment().samples()).toList());
            assertEquals(
                    List.of(128, 255),
                    events.stream().map(event -> event.after().get(0)).toList());
        }
    }

    @Test
    void anEndlessListIsCutShortAndSaysSo() {
        bench.use("for (int n = 0; n < 50000; n++) color.r += zero;").draw();
        PixelHistory history = bench.canvas.explain(0, 0, 0, false);
        assertEquals(false, history.complete());
        assertEquals(
                List.of(1f, 1f, 1f, 1f),
                history.events().get(0).fragment().outputs().get("color"));
    }

    @Test
    void itNeedsChecksAPixelAndALiveContext() {
        try (Bench plain = new Bench(Bench.PLAIN, DebugOptions.NONE)) {
            assertTrue(assertThrows(IllegalStateException.class, () -> plain.canvas.explain(0, 0))
                    .getMessage()
                    .contains("checks: true"));
        }
        assertEquals(List.of(), each(0, 0, Event::type));
        assertThrows(IllegalArgumentException.class, () -> bench.canvas.explain(8, 0));
        bench.close();
        assertThrows(IllegalStateException.class, () -> bench.canvas.explain(0, 0));
    }
}
