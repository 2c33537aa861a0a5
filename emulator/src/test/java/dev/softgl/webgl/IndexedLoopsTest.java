package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.webgl.api.WebGLProgram;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Loops that index short arrays by their counters are unrolled, and give the bytes of those that are not. */
class IndexedLoopsTest extends ShaderRig {
    private static final String FILL = "vec4 v[16]; for (int i = 0; i < 16; i++) v[i] = fract(a * float(i) + a.yxwz);";
    private static final String SHOW = "color = fract(v[0] + v[3] + v[7] + v[15]);";

    @Test
    void randomLoopsKeepTheirBytes() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed * 7919L);
            String outer =
                    pick(random, "int i = 0; i < 4; i++", "int i = 5; i > 1; i -= 2", "int i = 0; i < mode; i++");
            String inner =
                    pick(random, "int j = i + 1; j < 6; j++", "int j = 0; j < 5 - i; j++", "int j = i; j > 0; j--");
            String loops = "for (" + outer + ") {" + statement(random, "i") + "for (" + inner + ") {"
                    + statement(random, "j") + statement(random, "j") + "}}";
            String fragment = FILL + (random.nextInt(3) == 0 ? "if (a.x > -.3) " : "") + loops + SHOW;
            assertArrayEquals(draw(canvas(false, 1), fragment), draw(canvas(true, 1 << seed % 3), fragment), fragment);
        }
    }

    @Test
    void aSortSelectsNoElement() {
        Routine kernel = compile("for (int i = 0; i < 5; i++) for (int j = i + 1; j < 8; j++) {"
                + "vec4 t = v[i]; v[i] = min(t, v[j]); v[j] = max(t, v[j]); }");
        assertEquals(1, count(kernel, Op.LOOP));
        assertTrue(count(kernel, Op.SELECT) < 8);
    }

    @Test
    void aLoopThatCouldNotLoseItsSelectionsIsInlinedOnceOrTwice() {
        String body = "{ v[i + mode] += v[mode - i] * a; }";
        int once = compile("for (int i = 0; i < mode; i++)" + body).size();
        assertTrue(compile("for (int i = 0; i < 16; i++)" + body).size() < 2 * once);
    }

    private Routine compile(String loops) {
        fragmentKernels.clear();
        draw(canvas(true, 1), FILL + loops + SHOW);
        return fragmentKernels.get(0);
    }

    private static long count(Routine kernel, Op op) {
        return IntStream.range(0, kernel.size())
                .filter(id -> kernel.node(id).op() == op)
                .count();
    }

    private static String statement(Random random, String counter) {
        return pick(
                        random,
                        "v[K] = fract(v[K + 1] * 3. + v[i]);",
                        "if (v[K].x > v[i].y) { vec4 t = v[K]; v[K] = v[i]; v[i] = t.yzwx; }",
                        "v[K + mode] += v[2 * K].wzyx;",
                        "v[int(v[K].x * 9.)] = v[K + 2];",
                        "if (v[K].y > .8) break; v[K] *= 1.5;",
                        "if (v[K].z < .3) continue; v[K + 1] += .25;",
                        "if (v[K].w > .97) discard;",
                        "v[K] = fract(v[K] + dFdx(v[K + 1]));")
                .replace("K", counter);
    }

    private static int[] draw(TestCanvas canvas, String fragment) {
        WebGLProgram program = use(canvas, "a = position.xyxy * vec4(1, 1, .3, .7);", fragment);
        canvas.gl.uniform1i(canvas.gl.getUniformLocation(program, "mode"), 3);
        canvas.expect(NO_ERROR, () -> canvas.gl.drawArrays(TRIANGLES, 0, 3));
        return read(canvas);
    }
}
