package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.webgl.api.WebGLProgram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Loops look up what follows from their counters and uniforms, and give the bytes of those that compute it. */
class RecalledRoundsTest extends ShaderRig {
    private static final String START = "vec4 sum = a; float total = 0.;"
            + "const float TAPS[12] = float[](.1, .7, -.3, .9, .2, -.8, .4, .6, -.5, .35, .05, -.95);";
    private static final String SHOW = "color = fract(sum * 7. + total);";

    @Test
    void randomLoopsKeepTheirBytes() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            String outer = pick(random, "int i = 0; i < mode; i++", "int i = 9; i > mode; i -= 2");
            String inner = pick(
                    random,
                    "int j = 0; j < mode + 2; j++",
                    "int j = i; j < 11; j++",
                    "float j = gain; j < 6.; j += 1.5",
                    "int j = int(a.x * 3.); j < mode; j++");
            String loops = "for (" + outer + ") {" + statement(random, "i") + "for (" + inner + ") {"
                    + statement(random, "j") + statement(random, "j") + "}" + statement(random, "i") + "}";
            assertKeepsBytes((random.nextInt(3) == 0 ? "if (a.x > -.3) " : "") + loops, 1 << seed % 3);
        }
    }

    @Test
    void roundsBeyondTheTableKeepTheirBytes() {
        assertKeepsBytes("for (int i = 0; i < 100 * mode; i++) sum += a * sin(float(i) * gain);", 2);
    }

    @Test
    void loopsBeyondTheTableKeepTheirBytes() {
        String loop = "for (int i = 0; i < 9999; i++) { if (i > mode) break; sum += a * sin(float(i) + total); }";
        assertKeepsBytes((loop + "total += gain;").repeat(6), 4);
    }

    @Test
    void aWeightAndAnElementOfATableAreSeldomComputed() {
        String loop = "for (int i = 0; i < mode; i++) sum += a * exp(float(-i) * gain) * TAPS[i];";
        draw(canvas(false, 4), loop);
        draw(canvas(true, 4), loop);
        // Four are those of the colour.
        assertEquals(5, countUsual(fragmentKernels.get(0), Op.FLOOR));
        assertTrue(countUsual(fragmentKernels.get(0), Op.SELECT) > 11);
        assertEquals(4, countUsual(fragmentKernels.get(1), Op.FLOOR));
        assertTrue(countUsual(fragmentKernels.get(1), Op.SELECT) < 11);
    }

    /** Those outside the branches that are seldom taken. */
    private static int countUsual(Routine kernel, Op op) {
        Deque<Boolean> seldom = new ArrayDeque<>();
        int count = 0;
        for (int id = 0; id < kernel.size(); id++) {
            Node node = kernel.node(id);
            if (node.op().opens()) {
                seldom.push(node.op() == Op.IF && node.immediate() == 1);
            } else if (node.op() == Op.END) {
                seldom.pop();
            }
            count += node.op() == op && !seldom.contains(true) ? 1 : 0;
        }
        return count;
    }

    private static String statement(Random random, String counter) {
        return pick(
                        random,
                        "sum += a * exp(-float(K * K) * gain);",
                        "sum.xy += a.yx * vec2(cos(float(K) * 2.4 + float(i)), sqrt(abs(float(K))));",
                        "sum.z += a.x * TAPS[int(K)];",
                        "total += pow(gain, float(K)); sum.w += a.y / (1. + total);",
                        "if (sin(float(K) * 5.) > gain) sum = sum.yzwx;",
                        "if (fract(sum.x * 3.) > .8) break;",
                        "if (fract(sum.y * 3.) > .6) continue; total += cos(float(K));",
                        "if (log2(float(K) + 9.) > 3.6 + gain) break;",
                        "sum.x += a.y * float(977 / (int(K) - 1) % 7 + int(K) / (mode - 3));",
                        "if (fract(sum.w) > .97) discard;",
                        "sum += dFdx(sum * tan(float(K)));")
                .replace("K", counter);
    }

    private void assertKeepsBytes(String loops, int groups) {
        assertArrayEquals(draw(canvas(false, 1), loops), draw(canvas(true, groups), loops), loops);
    }

    /** The second draw has other uniforms, and finds the table as the first left it. */
    private static int[] draw(TestCanvas canvas, String loops) {
        WebGLProgram program = use(canvas, "a = position.xyxy * vec4(1, 1, .3, .7);", START + loops + SHOW);
        canvas.gl.uniform1i(canvas.gl.getUniformLocation(program, "mode"), 3);
        for (float gain : new float[] {0.7f, 0.3f}) {
            canvas.gl.uniform1f(canvas.gl.getUniformLocation(program, "gain"), gain);
            canvas.expect(NO_ERROR, () -> canvas.gl.drawArrays(TRIANGLES, 0, 3));
            read(canvas);
        }
        return read(canvas);
    }
}
