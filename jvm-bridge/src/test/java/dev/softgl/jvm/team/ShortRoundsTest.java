package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLProgram;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A worker takes geometry that will not fit its arena in short rounds. */
class ShortRoundsTest extends WorkerRig {
    private static final String SPLATS = """
            #version 300 es
            uniform float seed; out vec4 tint;
            void main() {
                tint = fract(sin(vec4(1, 2, 3, 4) * (float(gl_InstanceID) * .01 + seed)) * 97.);
                gl_Position = vec4(2. * tint.xyz - 1. + vec3(gl_VertexID & 1, gl_VertexID >> 1, 0) * .01, 1);
            }""";

    @Test
    void randomSplatsKeepTheirBytes() {
        PageThread plain = new PageThread(false);
        for (int seed = 0; seed < 4; seed++) {
            SimulatedPage expected = SimulatedPage.inline(plain, WIDTH, HEIGHT, 0);
            open(1 + seed / 2);
            splat(expected, seed);
            splat(tab, seed);
            tab.settle(network);
            ByteBuffer picture = expected.frames.get(0);
            int firstDrawn = picture.mismatch(ByteBuffer.allocate(FRAME_BYTES));
            assertTrue(firstDrawn >= 0 && firstDrawn < FRAME_BYTES / 8, "something is drawn");
            assertEquals(picture, tab.frames.get(0), "seed " + seed);
            expected.context.dispose();
        }
    }

    private static void splat(SimulatedPage page, int seed) {
        Random random = new Random(seed);
        WebGL2RenderingContext gl = page.gl;
        WebGLProgram program = Programs.use(
                gl,
                SPLATS,
                "#version 300 es\nprecision highp float; in vec4 tint; out vec4 color; void main() { color = tint; }");
        gl.blendFunc(SRC_ALPHA, ONE_MINUS_SRC_ALPHA);
        gl.enable(seed % 2 == 0 ? BLEND : DEPTH_TEST);
        for (int draw = 0; draw < 3; draw++) {
            gl.uniform1f(gl.getUniformLocation(program, "seed"), random.nextFloat());
            gl.drawArraysInstanced(TRIANGLE_STRIP, 0, 4, 40_000 + random.nextInt(20_000));
        }
        page.present();
    }
}
