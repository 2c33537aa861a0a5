package dev.softgl.jvm.debug;

import static dev.softgl.webgl.api.WebGLConstants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.debug.DebugOptions;
import dev.softgl.debug.Finding;
import dev.softgl.glsl.RandomPicture;
import dev.softgl.webgl.api.ContextAttributes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
    private static final String GLOBALS = "struct Pair { float a; float b; }; uniform vec4 table[4];"
            + " float first(Pair pair) { return pair.a; } void half_(float x, out float y) { if (x > 0.0) y = x; }"
            + " float positive(float x) { if (x > 0.0) return x; }";

    /** A fault on line 3, the use of its value on line 4, and a sound twin of line 3. Half the pixels have x below 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domain 3 32           | float v = pow(x, 2.2);                        | float v = pow(abs(x), 2.2);
            domain 3 32           | float v = pow(x, 2.0);                        | float v = x * x;
            domain 3 64           | float v = pow(zero, zero);                    | float v = pow(zero, 1.0 + zero);
            domain 3 32           | float v = sqrt(x);                            | float v = sqrt(max(x, 0.0));
            domain 3 32           | float v = inversesqrt(x);                     | float v = x > 0.0 ? inversesqrt(x) : 0.5;
            domain 3 32           | float v = log(x);                             | float v = 0.0; if (x > 0.0) v = log(x);
            domain 3 32           | float v = log2(x);                            | float v = max(log2(zero), 0.0);
            domain 3 48           | float v = acos(x);                            | float v = acos(x / 4.0);
            domain 3 48           | float v = asin(x);                            | float v = asin(x); v = 1.0;
            domain 3 40           | float v = acosh(x);                           | float v = acosh(x + 5.0);
            domain 3 64           | float v = atan(zero, zero);                   | float v = atan(zero, x);
            domain 3 32           | float v = clamp(0.5, 0.0, x);                 | float v = smoothstep(1.0, 0.0, x);
            domain 3 32           | float v = float((i - 4) % 3);                 | float v = float(i % 3);
            domain 3 32           | float v = float(1 << 8 * i);                  | float v = float(1 << i);
            domain 3 32           | float v = 0.0; if (sqrt(x) > 1.0) v = 1.0;    | float v = 0.0; if (x > 0.0 && sqrt(x) > 1.0) v = 1.0;
            domain 3 32           | float v = 0.0; for (int n = 0; n < i + 1; n++) v += sqrt(x); | float v = 0.0; for (int n = 4; n <= i; n++) v += sqrt(x);
            division-by-zero 3 8  | float v = float(8 / i);                       | float v = float(i == 0 ? 1 : 8 / i);
            division-by-zero 3 8  | int n = 8; n %= i; float v = float(n);        | int n = 8; n %= i + 1; float v = float(n);
            index 3 32            | float v = table[i].x;                         | float v = float(i >= 4 ? true : table[i].x > 0.0);
            index 3 32            | float v = vec4(x, 1, 2, 3)[i - 4];            | float v = vec4(x, 1, 2, 3)[i / 2];
            index 3 56            | float a[1] = float[](x); float v = a[i];      | float a[1] = float[](x); float v = a[i / 8];
            index 3 16            | float a[30]; a[5 * i] = x; float v = a[min(5 * i, 29)]; | float a[30]; a[4 * i] = x; float v = a[4 * i];
            unset 3 64            | float u; float v = u + x;                     | float u; float v = x; u += 1.0;
            unset 3 32            | float u; if (x > 0.0) u = x; float v = u;     | float u; if (x > 0.0) u = x; else u = 1.0; float v = u;
            unset 3 64            | vec2 u; u.x = x; float v = length(u);         | vec2 u; u.x = x; float v = (2.0 * u).x;
            unset 3 56            | float a[30]; a[0] = x; float v = a[i];        | float a[30]; a[i] = x; float v = a[i];
            unset 3 32            | float u; half_(x, u); float v = u;            | float u; half_(x, u); float v = x > 0.0 ? u : x;
            unset 2 64            | Pair p; p.b = x; float v = first(p);          | Pair p; p.a = x; float v = first(p);
            unset 2 32            | float v = positive(x);                        | float v = positive(abs(x));
            not-finite 3 64       | float v = x / zero;                           | float v = min(abs(x) / zero, 1.0);
            not-finite 3 64       | float v = normalize(vec2(zero)).x;            | float v = normalize(vec2(x, zero)).x;
            not-finite 3 64       | float v = pow(zero / zero, 0.45);             | float v = zero / zero; v = isnan(v) ? 0.0 : v;
            not-finite 3 64       | float v = 0.0 / 0.0;                          | const float NONE = 0.0 / 0.0; float v = NONE + intBitsToFloat(-i - 1);
            not-finite 3 48       | float v = x * 3.0e38;                         | float v = x * 3.0e30;
            """)
    void aFaultIsFoundAtItsLineAndItsTwinIsSound(String expected, String faulty, String sound) {
        try (Bench bench = new Bench()) {
            String use = "\ncolor.g = 0.5 * v + 0.25;";
            bench.use(Bench.VERTEX, Bench.fragment(GLOBALS, sound + use)).draw();
            assertEquals(List.of(), bench.canvas.findings());
            bench.use(Bench.VERTEX, Bench.fragment(GLOBALS, faulty + use)).draw();
            assertEquals(List.of(expected), bench.found());
        }
    }

    @Test
    void aFindingHasItsPlaceAndIsCountedOverDraws() {
        try (Bench bench = new Bench()) {
            bench.use(
                    "#line 40\n\n  if (i == 6 && gl_FragCoord.y > 5.0) color.r = sqrt(-x);\n#line 40\n\ncolor.g = x;");
            bench.draw().found();
            assertEquals(
                    List.of(new Finding(
                            "domain",
                            "sqrt() of a negative number is undefined",
                            "fragment",
                            41,
                            "if (i == 6 && gl_FragCoord.y > 5.0) color.r = sqrt(-x);",
                            6,
                            List.of(6, 5))),
                    bench.draw().canvas.findings());
        }
    }

    @Test
    void twoFaultsInOnePixelAreBothFound() {
        try (Bench bench = new Bench()) {
            bench.use("float a = sqrt(x);\nfloat b = log(x);\ncolor.r = a + b;").draw();
            assertEquals(List.of("domain 3 32", "domain 4 32"), bench.found());
        }
    }

    @Test
    void aNaNIsTracedPastAHarmlessInfinityInTheFirstFrameAndInLaterOnes() {
        try (Bench bench = new Bench()) {
            bench.use(
                    "float far = min(1.0 / zero, 9.0);\nfloat v = i < 2 ? zero / zero : x;\nv = v * far + 1.0;\ncolor.r = v;");
            assertEquals(List.of("not-finite 4 16"), bench.draw().found());
            assertEquals(List.of("not-finite 4 32"), bench.draw().found());
        }
    }

    @Test
    void aNaNInAUniformIsNamed() {
        try (Bench bench = new Bench()) {
            bench.use("color.r = zero * x;").set("zero", Float.NaN).draw();
            assertEquals(
                    "'zero' holds a NaN or an infinity that reaches an output",
                    bench.canvas.findings().get(0).message());
        }
    }

    @Test
    void helperPixelsAreNotJudged() {
        try (Bench bench = new Bench()) {
            bench.gl.enable(SCISSOR_TEST);
            bench.gl.scissor(5, 0, 3, 8);
            assertEquals(
                    List.of(),
                    bench.use("color.r = dFdy(uv.y) + sqrt(x - 1.0);").draw().found());
        }
    }

    @Test
    void aDiscardedPixelIsJudgedOnlyByWhatDiscardedIt() {
        try (Bench bench = new Bench()) {
            assertEquals(
                    List.of(),
                    bench.use("color.r = sqrt(x);\nif (x < 0.0) discard;")
                            .draw()
                            .found());
            assertEquals(
                    List.of("unset 3 64"),
                    bench.use("float u; if (u < 0.5) discard;").draw().found());
        }
    }

    /** A shader that discards is tested after it has run. */
    @ParameterizedTest
    @ValueSource(strings = {"", "if (x > 9.0) discard;", "gl_FragDepth = 0.9;"})
    void aHiddenPixelIsNotJudged(String late) {
        try (Bench bench = new Bench()) {
            bench.gl.enable(DEPTH_TEST);
            bench.use("if (i > 2) discard;").draw();
            assertEquals(
                    List.of("domain 3 8"),
                    bench.use("color.r = sqrt(x);" + late).set("z", 0.5f).draw().found());
        }
    }

    @Test
    void aMaskedChannelIsNotJudged() {
        try (Bench bench = new Bench()) {
            bench.gl.colorMask(false, true, true, true);
            assertEquals(List.of(), bench.use("color.r = sqrt(x);").draw().found());
        }
    }

    @Test
    void anOutputThatIsLeftUnsetIsFoundAtItsDeclaration() {
        try (Bench bench = new Bench()) {
            bench.use(Bench.VERTEX, "#version 300 es\nout lowp vec4 color;\nvoid main() { color.rgb = vec3(1); }");
            assertEquals(List.of("unset 2 64"), bench.draw().found());
        }
    }

    @Test
    void aVertexShaderIsJudgedByWhatTheFragmentShaderReads() {
        try (Bench bench = new Bench()) {
            String vertex = Bench.vertex("uv.x = sqrt(p.x);\nuv.y = 1.0 / (p.y + 1.0);");
            assertEquals(
                    List.of(), bench.use(vertex, Bench.fragment("", "")).draw().found());
            bench.use(vertex, Bench.fragment("", "color.rg = uv;")).draw();
            assertEquals(List.of("domain 3 2", "not-finite 4 2"), bench.found());
            assertEquals("vertex", bench.canvas.findings().get(0).stage());
        }
    }

    @Test
    void aVaryingCountsOnlyIfAFragmentShowsIt() {
        try (Bench bench = new Bench()) {
            String vertex =
                    "#version 300 es\nin vec2 p; out float some, none, wild; void main() {\nwild = 1.0 / (p.x + 1.0);\n"
                            + "gl_Position = vec4(p, 0, 1); if (p.x > 0.0) some = 1.0; }";
            bench.use(
                    vertex,
                    Bench.fragment("in float some, wild;", "color.r = zero > 0.0 ? wild : some;")
                            .replace("in vec2 uv;", ""));
            assertEquals(List.of(), bench.draw().found());
            assertEquals(List.of("not-finite 3 2"), bench.set("zero", 1).draw().found());
            bench.use(
                    vertex, Bench.fragment("in float none;", "color.r = none;").replace("in vec2 uv;", ""));
            assertEquals(List.of("not-finite 3 2", "unset 2 4"), bench.draw().found());
        }
    }

    @Test
    void aNaNInAPositionIsFound() {
        try (Bench bench = new Bench()) {
            String partly = Bench.VERTEX.replace("gl_Position = vec4(p, z, 1)", "gl_Position.xyw = vec3(p, 1)");
            assertEquals(
                    List.of(), bench.use(partly, Bench.fragment("", "")).draw().found());
            bench.use(Bench.vertex("gl_Position.xy += normalize(p + 1.0);"), Bench.fragment("", ""))
                    .draw();
            assertEquals(List.of("not-finite 3 1"), bench.found());
        }
    }

    @Test
    void anIncompleteTextureIsFoundWhereItIsSampled() {
        try (Bench bench = new Bench()) {
            bench.gl.bindTexture(TEXTURE_2D, bench.gl.createTexture());
            bench.gl.texImage2D(TEXTURE_2D, 0, RGBA, 2, 1, 0, RGBA, UNSIGNED_BYTE, bench.bytes(new int[8]));
            assertEquals(
                    List.of(),
                    bench.use("if (zero > 0.0)\ncolor = texture(map, uv);")
                            .draw()
                            .found());
            assertEquals(
                    List.of("incomplete-texture 4 64"),
                    bench.set("zero", 1).draw().found());
            assertTrue(bench.canvas.findings().get(0).message().endsWith("needs mipmaps that it lacks"));
            bench.gl.generateMipmap(TEXTURE_2D);
            assertEquals(List.of("incomplete-texture 4 64"), bench.draw().found());
        }
    }

    @Test
    void findingsOutliveTheirProgramAndTheirCanvas() {
        Bench bench = new Bench();
        bench.use("color.r = x / zero;").draw();
        bench.gl.deleteProgram(bench.program);
        bench.use("color.r = sqrt(x);").draw().close();
        assertEquals(List.of("not-finite 3 64", "domain 3 32"), bench.found());
    }

    @Test
    void anOverflowOnPhonesIsFoundAtItsLine() {
        String body = "mediump float m = 100.0 * x;\nm *= m;\ncolor.r = m / 1e4;";
        try (Bench full = new Bench();
                Bench phone = new Bench(Bench.PLAIN, DebugOptions.CHECKS.and(DebugOptions.MOBILE))) {
            assertEquals(List.of(), full.use(body).draw().found());
            assertEquals(List.of("not-finite 4 16"), phone.use(body).draw().found());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {3, 5})
    void aRandomShaderDrawsTheSameBytesWithChecks(long seed) {
        String source = new RandomPicture(seed)
                .fragmentShader()
                .replace("out uvec4 bits;", "out vec4 color;")
                .replace("bits = floatBitsToUint(", "color = fract(");
        try (Bench plain = new Bench(ContextAttributes.DEFAULT, DebugOptions.NONE);
                Bench checked = new Bench(ContextAttributes.DEFAULT, DebugOptions.CHECKS)) {
            assertArrayEquals(
                    plain.use(Bench.VERTEX, source).draw().pixels(),
                    checked.use(Bench.VERTEX, source).draw().pixels());
            assertEquals(
                    "passed",
                    checked.canvas.explain(1, 1, 0, false).events().get(0).outcome());
        }
    }
}
