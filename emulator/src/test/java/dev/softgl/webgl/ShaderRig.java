package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Evaluator;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.WatchedEngine;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws shaders over a small canvas, with the optimizations or without. */
abstract class ShaderRig {
    private static final String HEAD = """
            #version 300 es
            precision highp float;
            precision highp int;
            uniform int mode; uniform bool flag; uniform float gain; uniform highp sampler2D image, table;
            layout(std140) uniform Block { float first, second; };
            """;

    /** Those that were compiled. */
    final List<Routine> fragmentKernels = new ArrayList<>();

    static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static WebGLProgram use(TestCanvas canvas, String vertex, String fragment, String... functions) {
        canvas.cover();
        canvas.gl.bindBufferBase(UNIFORM_BUFFER, 0, canvas.buffer(UNIFORM_BUFFER, canvas.floats(0, 0, 0, 0)));
        return canvas.use(
                HEAD + "in vec4 position; out vec4 a, b, c; void main() { gl_Position = position;" + vertex + "}",
                HEAD + "in vec4 a, b, c; out vec4 color;" + String.join("", functions) + "void main() {" + fragment
                        + "}");
    }

    static int[] read(TestCanvas canvas) {
        TypedArray pixels = canvas.bytes(new int[256]);
        canvas.gl.readPixels(0, 0, 8, 8, RGBA, UNSIGNED_BYTE, pixels);
        return pixels.unsignedBytes();
    }

    TestCanvas canvas(boolean optimizing, int groups) {
        Heap heap = TestCanvas.newHeap();
        Engine counting = new WatchedEngine(new Evaluator(heap, groups), kernel -> {
            if (kernel.name().equals("fragment")) {
                fragmentKernels.add(kernel.routine());
            }
        });
        return new TestCanvas(
                heap, new ContextGroup(heap), 2, ContextAttributes.DEFAULT, new Device(heap, counting, optimizing));
    }
}
