package dev.softgl.jvm;

import static dev.softgl.glsl.RandomPicture.SIZE;
import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.softgl.debug.DebugOptions;
import dev.softgl.glsl.RandomPicture;
import dev.softgl.jvm.engine.BytecodeEngine;
import dev.softgl.jvm.host.JvmMachine;
import dev.softgl.kernel.Evaluator;
import dev.softgl.render.Device;
import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import java.nio.ByteBuffer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws random shaders, whose lanes diverge, and compares each pixel with the shader run alone for that pixel. */
class RandomShadersTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("softgl.randomShaders", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBackEndGivesTheBitsOfOneInvocationOptimisedOrNot(long seed) {
        RandomPicture picture = new RandomPicture(seed);
        String source = picture.fragmentShader();
        int[] expected = picture.expectedBits();
        boolean optimizing = seed % 2 == 0;
        assertArrayEquals(
                expected,
                draw(source, new JvmMachine((memory, heap) -> new Device(heap, new Evaluator(heap, 2), optimizing))),
                source);
        assertArrayEquals(
                expected,
                draw(
                        source,
                        new JvmMachine((memory, heap) -> new Device(heap, new BytecodeEngine(memory), !optimizing))),
                source);
    }

    @ParameterizedTest
    @ValueSource(longs = {3, 4, 5})
    void soItDoesWithAPhonesPrecision(long seed) {
        RandomPicture picture = new RandomPicture(seed, true);
        JvmMachine machine = new JvmMachine();
        machine.setDebugOptions(DebugOptions.MOBILE);
        assertArrayEquals(picture.expectedBits(), draw(picture.fragmentShader(), machine));
    }

    private static int[] draw(String source, JvmMachine machine) {
        try (WebGLCanvas<WebGL2RenderingContext> canvas =
                new WebGLCanvas<>(machine, WebGL2RenderingContext.class, SIZE, SIZE, ContextAttributes.DEFAULT)) {
            WebGL2RenderingContext gl = canvas.gl();
            Programs.use(gl, RandomPicture.VERTEX_SHADER, source);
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
