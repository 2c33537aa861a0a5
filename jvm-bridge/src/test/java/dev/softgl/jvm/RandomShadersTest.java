package dev.softgl.jvm;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.softgl.glsl.Invocation;
import dev.softgl.glsl.RandomShader;
import dev.softgl.jvm.engine.BytecodeEngine;
import dev.softgl.jvm.host.Machine;
import dev.softgl.kernel.Evaluator;
import dev.softgl.render.Device;
import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import java.nio.ByteBuffer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws random shaders, whose lanes diverge, and compares each pixel with the shader run alone for that pixel. */
class RandomShadersTest {
    private static final int SIZE = 8;
    private static final String TRIANGLE = """
            #version 300 es
            void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }""";

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("softgl.randomShaders", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBackEndGivesTheBitsOfOneInvocationOptimisedOrNot(long seed) {
        String source = new RandomShader(seed).globals();
        Invocation alone = new Invocation(source, "r = compute(argument)", "argument", true);
        int[] expected = new int[4 * SIZE * SIZE];
        for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
            int x = pixel % SIZE;
            int y = pixel / SIZE;
            float[] result = alone.run(x, 2.5f - y, x * y / 8f, (x + y) % 3);
            for (int i = 0; i < 4; i++) {
                expected[4 * pixel + i] = Float.floatToIntBits(result[i]);
            }
        }
        boolean optimizing = seed % 2 == 0;
        assertArrayEquals(
                expected,
                draw(source, new Machine((memory, heap) -> new Device(heap, new Evaluator(heap, 2), optimizing))),
                source);
        assertArrayEquals(
                expected,
                draw(source, new Machine((memory, heap) -> new Device(heap, new BytecodeEngine(memory), !optimizing))),
                source);
    }

    private static int[] draw(String source, Machine machine) {
        try (WebGLCanvas<WebGL2RenderingContext> canvas =
                new WebGLCanvas<>(machine, WebGL2RenderingContext.class, SIZE, SIZE, ContextAttributes.DEFAULT)) {
            WebGL2RenderingContext gl = canvas.gl();
            Programs.use(gl, TRIANGLE, "#version 300 es\nprecision highp float;" + source + """
                    out uvec4 bits;
                    void main() {
                      ivec2 p = ivec2(gl_FragCoord);
                      bits = floatBitsToUint(compute(vec4(p.x, 2.5 - float(p.y), float(p.x * p.y) / 8.0, (p.x + p.y) % 3)));
                    }""");
            var target = gl.createRenderbuffer();
            gl.bindRenderbuffer(RENDERBUFFER, target);
            gl.renderbufferStorage(RENDERBUFFER, RGBA32UI, SIZE, SIZE);
            gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
            gl.framebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, target);
            gl.drawArrays(TRIANGLES, 0, 3);
            TypedArray pixels = canvas.view(Kind.UINT32, ByteBuffer.allocate(16 * SIZE * SIZE));
            gl.readPixels(0, 0, SIZE, SIZE, RGBA_INTEGER, UNSIGNED_INT, pixels);
            int[] bits = new int[pixels.length()];
            pixels.buffer().asIntBuffer().get(bits);
            return bits;
        }
    }
}
