package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLProgram;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Kernels are built for the way that a program's uniforms switch its features, and give the bytes of the general ones. */
class SwitchesTest extends ShaderRig {
    @Test
    void randomProgramsKeepTheirBytes() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            String vertex = "vec4 v = position.xyxy * .5 + .5; vec2 uv = v.xy;" + statements(random, 2, false)
                    + "a = v; b = position.yxyx * gain; c = v.wzyx;";
            String fragment = "vec4 f(vec4 v) { vec2 uv = a.xy;" + statements(random, 2, true) + "return v; }"
                    + "vec4 g(vec4 v) { vec2 uv = a.yx;" + statements(random, 2, true) + "return v; }";
            String source = vertex + "\n" + fragment;
            assertArrayEquals(
                    drawAtRandom(canvas(false, 1), vertex, fragment, seed),
                    drawAtRandom(canvas(true, 1 << seed % 3), vertex, fragment, seed),
                    source);
        }
    }

    @Test
    void codeThatIsSwitchedOffIsNotCompiled() {
        TestCanvas canvas = canvas(true, 1);
        WebGLProgram program = use(canvas, "a = position;", "color = mode == 1 ? pow(sin(a), cos(a)) : a;");
        canvas.gl.drawArrays(TRIANGLES, 0, 3);
        canvas.gl.uniform1i(canvas.gl.getUniformLocation(program, "mode"), 1);
        canvas.gl.drawArrays(TRIANGLES, 0, 3);
        read(canvas);
        assertEquals(2, fragmentKernels.size());
        int off = fragmentKernels.get(0).size();
        int on = fragmentKernels.get(1).size();
        assertTrue(off + 100 < on, off + " and " + on + " nodes");
    }

    @Test
    void switchesThatKeepChangingCauseFewCompilations() {
        TestCanvas canvas = canvas(true, 1);
        StringBuilder body = new StringBuilder("color = a;");
        for (int mode = 0; mode < 20; mode++) {
            body.append("if (mode == " + mode + ") color.r = " + mode + ". / 255.;");
        }
        WebGLProgram program = use(canvas, "a = position;", body.toString());
        for (int draw = 0; draw < 40; draw++) {
            canvas.gl.uniform1i(canvas.gl.getUniformLocation(program, "mode"), draw % 20);
            canvas.gl.drawArrays(TRIANGLES, 0, 3);
            assertEquals(draw % 20, read(canvas)[0]);
        }
        assertEquals(4, fragmentKernels.size());
    }

    @Test
    void aDiscardThatUniformsDecideAndDoNotTakeLeavesEveryQuad() {
        TestCanvas canvas = canvas(false, 4);
        use(canvas, "", "for (int i = 0; i < mode; i++) if (flag) discard; color = vec4(1);");
        canvas.gl.drawArrays(TRIANGLES, 0, 3);
        assertEquals(255, Arrays.stream(read(canvas)).min().orElseThrow());
    }

    private static String statements(Random random, int depth, boolean fragment) {
        StringBuilder code = new StringBuilder();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            code.append(statement(random, depth, fragment));
        }
        return code.toString();
    }

    private static String statement(Random random, int depth, boolean fragment) {
        int kind = random.nextInt(depth == 0 ? 3 : 8);
        String inner = kind < 3 ? "" : statements(random, depth - 1, fragment);
        return switch (kind) {
            case 0, 1 -> "v = " + value(random, fragment) + ";";
            case 2 ->
                "if (" + condition(random) + ") "
                        + (fragment ? pick(random, "return v.yzwx;", "return v;", "discard;") : "v = v.yzwx;");
            case 3, 4 -> "if (" + condition(random) + ") {" + inner + "}";
            case 5 ->
                "if (" + condition(random) + ") {" + inner + "} else {" + statements(random, depth - 1, fragment) + "}";
            case 6 -> "for (int i = 0; i < 3; i++) {" + inner + "}";
            default ->
                "for (int i = 0; i < " + pick(random, "6", "mode") + "; i++) { if (" + condition(random) + ") "
                        + pick(random, "break;", "continue;") + inner + "}";
        };
    }

    private static String value(Random random, boolean fragment) {
        String plain = pick(
                random, "fract(sin(v.yzwx * 5.) * 3.)", "(flag ? v.wzyx : v * .9)", "fract(v + texture(table, v.xy))");
        return !fragment || random.nextBoolean()
                ? plain
                : pick(
                        random,
                        "fract(v + b)",
                        "v * c",
                        "texture(image, v.xy * 2.)",
                        "v * texture(image, uv)",
                        "fract(v + dFdx(v.yzwx))",
                        "fract(v + fwidth(uv.xyxy))");
    }

    private static String condition(Random random) {
        return pick(
                random,
                "flag",
                "!flag",
                "mode == 1",
                "mode > 1",
                "gain < .5",
                "first > 0.",
                "0. != second",
                "v.x > .5",
                "uv.y < .4",
                "flag && v.y < .6");
    }

    private static int[] drawAtRandom(TestCanvas canvas, String vertex, String functions, long seed) {
        WebGL2RenderingContext gl = canvas.gl;
        Random random = new Random(seed);
        WebGLProgram program = use(canvas, vertex, "color = g(f(a));", functions);
        canvas.texture(4, 4, canvas.bytes(random.ints(64, 0, 256).toArray()));
        gl.generateMipmap(TEXTURE_2D);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, seed % 3 == 0 ? NEAREST : LINEAR_MIPMAP_LINEAR);
        gl.activeTexture(TEXTURE1);
        canvas.texture(2, 1, null);
        gl.texImage2D(
                TEXTURE_2D, 0, RGBA32F, 2, 1, 0, RGBA, FLOAT, canvas.floats(.1f, .2f, .3f, .4f, .7f, .5f, .9f, .6f));
        gl.uniform1i(gl.getUniformLocation(program, "table"), 1);
        int[] pictures = new int[0];
        for (int draw = 0; draw < 8; draw++) {
            switch (random.nextInt(4)) {
                case 0 -> gl.uniform1i(gl.getUniformLocation(program, "mode"), random.nextInt(3));
                case 1 -> gl.uniform1i(gl.getUniformLocation(program, "flag"), random.nextInt(2));
                case 2 ->
                    gl.uniform1f(
                            gl.getUniformLocation(program, "gain"),
                            random.nextInt(9) == 0 ? Float.NaN : random.nextFloat());
                default -> gl.bufferSubData(UNIFORM_BUFFER, 0, canvas.floats(random.nextInt(3) - 1, random.nextInt(2)));
            }
            gl.viewport(draw % 2 * 4, 0, 4, 8);
            canvas.expect(NO_ERROR, () -> gl.drawArrays(TRIANGLES, 0, 3));
            if (draw % 2 == 1) {
                pictures = Arrays.copyOf(pictures, pictures.length + 256);
                System.arraycopy(read(canvas), 0, pictures, pictures.length - 256, 256);
            }
        }
        return pictures;
    }
}
