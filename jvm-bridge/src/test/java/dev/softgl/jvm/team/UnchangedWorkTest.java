package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLTexture;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A pass that is the same as last time is not drawn again, and any change to what it depends on draws it. */
class UnchangedWorkTest {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 64;
    private static final PageThread PAGE = new PageThread();

    /** One pass that fills a layer of an array, and one that shows it with every kind of input and state. */
    private static final class Scene implements AutoCloseable {
        final SimulatedPage tab;
        final WebGL2RenderingContext gl;
        final WebGLProgram first;
        final WebGLProgram second;
        final WebGLFramebuffer framebuffer;
        final WebGLBuffer block;
        float background = 0.25f;
        boolean redrawsLayer = true;
        Consumer<Scene> endOfSecondPass = scene -> {};

        Scene(SimulatedPage tab) {
            this.tab = tab;
            gl = tab.gl;
            first = link("color = vec4(uv, amount, 1);");
            second = link("color = .25 * (texture(image, uv * 1.5) + texture(layers, vec3(uv, 1)) + tint + extra)"
                    + " + amount;");
            gl.uniform1i(gl.getUniformLocation(second, "layers"), 1);
            gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
            gl.bufferData(ARRAY_BUFFER, tab.floats(-1, -1, 1, -1, -1, 1, 0.5f, 0.5f, 0, 0), STATIC_DRAW);
            gl.enableVertexAttribArray(0);
            gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 0);
            indices(0, 1, 2);
            block = gl.createBuffer();
            gl.bindBufferBase(UNIFORM_BUFFER, 0, block);
            gl.bufferData(UNIFORM_BUFFER, 1024, DYNAMIC_DRAW);
            gl.bufferSubData(UNIFORM_BUFFER, 256, tab.floats(1, 0, 1, 0));
            gl.bindTexture(TEXTURE_2D, gl.createTexture());
            gl.texStorage2D(TEXTURE_2D, 1, RGBA8, 2, 1);
            texel(0, 0x204080ff);
            gl.activeTexture(TEXTURE1);
            WebGLTexture layers = gl.createTexture();
            gl.bindTexture(TEXTURE_2D_ARRAY, layers);
            gl.texStorage3D(TEXTURE_2D_ARRAY, 1, RGBA8, WIDTH, HEIGHT, 2);
            gl.activeTexture(TEXTURE0);
            framebuffer = gl.createFramebuffer();
            gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
            gl.framebufferTextureLayer(FRAMEBUFFER, COLOR_ATTACHMENT0, layers, 0, 1);
            gl.enable(BLEND);
            gl.blendFunc(CONSTANT_COLOR, ONE);
            gl.blendColor(1, 1, 1, 1);
            gl.enable(DEPTH_TEST);
        }

        WebGLProgram link(String body) {
            return Programs.use(
                    gl,
                    "#version 300 es\nlayout(location = 0) in vec2 p; layout(location = 1) in vec4 given; out vec2 uv;"
                            + " out vec4 extra; void main() { uv = p * .5 + .5; extra = given; gl_Position = vec4(p, 0, 1); }",
                    "#version 300 es\nprecision highp float; uniform float amount; uniform sampler2D image;"
                            + " uniform highp sampler2DArray layers; uniform Block { vec4 tint; }; in vec2 uv; in vec4 extra;"
                            + " out vec4 color; void main() { " + body + " }");
        }

        void indices(int a, int b, int c) {
            gl.bindBuffer(ELEMENT_ARRAY_BUFFER, gl.createBuffer());
            byte[] bytes = {(byte) a, (byte) b, (byte) c};
            gl.bufferData(ELEMENT_ARRAY_BUFFER, tab.bytes(ByteBuffer.wrap(bytes)), STATIC_DRAW);
        }

        void texel(int x, int rgba) {
            ByteBuffer bytes = ByteBuffer.allocate(4).putInt(0, rgba);
            gl.texSubImage2D(TEXTURE_2D, 0, x, 0, 1, 1, RGBA, UNSIGNED_BYTE, tab.bytes(bytes), 0);
        }

        void drawWith(WebGLProgram program) {
            gl.useProgram(program);
            gl.drawArrays(TRIANGLES, 1, 3);
        }

        void setInBlock(int offset, float value) {
            gl.bufferSubData(UNIFORM_BUFFER, offset, tab.floats(value));
        }

        void setAmount(WebGLProgram program, float amount) {
            gl.useProgram(program);
            gl.uniform1f(gl.getUniformLocation(program, "amount"), amount);
        }

        ByteBuffer frame() {
            gl.clearColor(background, 0, 0, 0);
            if (redrawsLayer) {
                pass(framebuffer, first);
            }
            pass(null, second);
            endOfSecondPass.accept(this);
            return tab.readPixels(0, 0, WIDTH, HEIGHT);
        }

        /** Each pass takes calls of its own, and so does the read. */
        int kernelCallsOf(Consumer<Scene> beforeFrame) {
            int calls = 0;
            for (int i = 0; i < 4; i++) {
                beforeFrame.accept(this);
                calls = PAGE.kernelCalls;
                frame();
            }
            return PAGE.kernelCalls - calls;
        }

        private void pass(WebGLFramebuffer target, WebGLProgram program) {
            gl.bindFramebuffer(FRAMEBUFFER, target);
            gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
            gl.useProgram(program);
            gl.drawElements(TRIANGLES, 3, UNSIGNED_BYTE, 0);
        }

        @Override
        public void close() {
            assertEquals(List.of(), tab.warnings);
            tab.context.dispose();
        }
    }

    private static Scene plain() {
        return new Scene(SimulatedPage.inline(PAGE, WIDTH, HEIGHT, 0));
    }

    private static Scene sparing() {
        return new Scene(SimulatedPage.deferred(PAGE, WIDTH, HEIGHT, 0));
    }

    @Test
    void aRepeatedFrameCostsOnlyItsRead() {
        try (Scene scene = sparing()) {
            int repeated = scene.kernelCallsOf(same -> same.setInBlock(4, 1));
            int before = PAGE.kernelCalls;
            scene.tab.readPixels(0, 0, WIDTH, HEIGHT);
            assertEquals(PAGE.kernelCalls - before, repeated);
        }
    }

    @Test
    void uploadsBetweenDrawsRepeatToo() {
        try (Scene scene = sparing()) {
            scene.endOfSecondPass = same -> {
                for (int i = 0; i < 40; i++) {
                    same.setInBlock(4 * i, 0.5f);
                    same.drawWith(same.second);
                }
            };
            int repeated = scene.kernelCallsOf(same -> {});
            int before = PAGE.kernelCalls;
            scene.tab.readPixels(0, 0, WIDTH, HEIGHT);
            assertEquals(PAGE.kernelCalls - before, repeated);
        }
    }

    @Test
    void anUploadAfterTheLastDrawShowsInTheNextFrame() {
        float[] red = {0};
        assertFramesFollow(
                scene -> {
                    scene.gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
                    scene.drawWith(scene.first);
                    scene.setInBlock(4, 1);
                    scene.gl.disable(DEPTH_TEST);
                    scene.drawWith(scene.second);
                    scene.gl.enable(DEPTH_TEST);
                    scene.setInBlock(0, red[0]);
                },
                scene -> red[0] = 1);
    }

    @Test
    void anUploadBetweenDrawsOutlastsThoseToOtherBytes() {
        assertFramesFollow(scene -> scene.setInBlock(512, 1), scene -> {
            for (int offset : new int[] {0, 512}) {
                scene.gl.clear(COLOR_BUFFER_BIT);
                scene.drawWith(scene.second);
                scene.setInBlock(offset, 1);
            }
        });
    }

    private static void assertFramesFollow(Consumer<Scene> endOfSecondPass, Consumer<Scene> change) {
        try (Scene plain = plain();
                Scene sparing = sparing()) {
            plain.endOfSecondPass = sparing.endOfSecondPass = endOfSecondPass;
            List<ByteBuffer> pictures = new ArrayList<>();
            for (int frame = 0; frame < 6; frame++) {
                if (frame == 3) {
                    List.of(plain, sparing).forEach(change);
                }
                pictures.add(plain.frame());
                assertEquals(pictures.get(frame), sparing.frame(), "frame " + frame);
            }
            assertNotEquals(pictures.get(2), pictures.get(5));
        }
    }

    @Test
    void aPassThatRepeatsIsSparedBesideOneThatMoves() {
        float[] time = {0};
        Consumer<Scene> move = scene -> scene.setAmount(scene.second, time[0] += 0.01f);
        try (Scene plain = plain();
                Scene sparing = sparing()) {
            int both = plain.kernelCallsOf(move);
            plain.redrawsLayer = false;
            int secondAlone = plain.kernelCallsOf(move);
            assertTrue(secondAlone < both);
            assertEquals(secondAlone, sparing.kernelCallsOf(move));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyChangeIsDrawn() {
        Map<String, Consumer<Scene>> changes = new LinkedHashMap<>();
        changes.put("clear colour", scene -> scene.background = 0.5f);
        changes.put("uniform", scene -> scene.setAmount(scene.second, 0.1f));
        changes.put("uniform of the earlier pass", scene -> scene.setAmount(scene.first, 0.5f));
        changes.put("viewport", scene -> scene.gl.viewport(1, 0, WIDTH, HEIGHT));
        changes.put("culling", scene -> {
            scene.gl.enable(CULL_FACE);
            scene.gl.frontFace(CW);
        });
        changes.put("depth test", scene -> scene.gl.depthFunc(GREATER));
        changes.put("blend function", scene -> scene.gl.blendFunc(SRC_COLOR, ONE));
        changes.put("blend colour", scene -> scene.gl.blendColor(1, 0.5f, 1, 1));
        changes.put("attribute's offset", scene -> scene.gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 8));
        changes.put("constant attribute", scene -> scene.gl.vertexAttrib4f(1, 1, 0, 0, 1));
        changes.put("vertices", scene -> scene.gl.bufferSubData(ARRAY_BUFFER, 0, scene.tab.floats(0)));
        changes.put("indices", scene -> scene.indices(0, 1, 3));
        changes.put("block's bytes", scene -> scene.setInBlock(0, 1));
        changes.put("block's offset", scene -> scene.gl.bindBufferRange(UNIFORM_BUFFER, 0, scene.block, 256, 16));
        changes.put("a texel again", scene -> scene.texel(0, 0x804080ff));
        changes.put("another texel", scene -> scene.texel(1, 0x204080ff));
        changes.put("wrap mode", scene -> scene.gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP_TO_EDGE));
        return changes.entrySet().stream()
                .map(change -> dynamicTest(change.getKey(), () -> {
                    try (Scene plain = plain();
                            Scene sparing = sparing()) {
                        ByteBuffer before = plain.frame();
                        for (int i = 0; i < 3; i++) {
                            assertEquals(before, sparing.frame());
                        }
                        change.getValue().accept(plain);
                        change.getValue().accept(sparing);
                        ByteBuffer after = plain.frame();
                        assertNotEquals(before, after);
                        assertEquals(after, sparing.frame());
                    }
                }));
    }
}
