package dev.softgl.glsl;

import static dev.softgl.glsl.Shaders.ES3;
import static dev.softgl.glsl.Shaders.assertRejected;
import static dev.softgl.glsl.Shaders.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row is the version, a fragment shader with ~ for a new line, and the token of each error that it must report. */
class RecoveryTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            3 @ void main() { vec4(a, b.x + 1, -c[0], 1) * 2; ~ a = 1; } @ a b c a
            3 @ void main() { int i = 1.; ~ i.x; bool b = i; } @ = x =
            3 @ void main() { int i = a; i++; if (i) b; else c; } @ a if b c
            3 @ const int n = a; int v[n]; void main() { v[0] = n; b; } @ a b
            3 @ void main() { int v[] = a; v[0]; b; } @ a b
            3 @ void main() { vec5 v = vec5(1); v.x; a; } @ vec5 a
            3 @ vec5 f(int i) { return i; } void main() { f(1); a; } @ vec5 a
            3 @ struct S { int i }; S s; void main() { S t; s.i; a; } @ } a
            3 @ void main() { int i = 1 ~ int j = 2; j++; a; } @ int a
            3 @ void main() { for (int i = 0 i < 2; i++) { i; } a; } @ i a
            3 @ void main() { if (1 1) { } else { } a; do { } while (1 +); b; } @ 1 a ) b
            3 @ void main() { int v[2] = {1, 2}; v[0]; a; } @ { a
            3 @ void main() { switch (a) { case 1: b; } switch (1) { case 1: case 1: c; } break; } @ a b case c break
            3 @ int f() { return 1 +; } int g() { } void main() { return 1; } @ ; g return
            3 @ int sin(int i) { return a; } void main() { sin(1); b; } @ sin a b
            3 @ void main() { int i; ~ int i; ~ gl_FragCoord.x = 1.; } @ i =
            1 @ void main() { float f; vec2 v = vec2(f); v.z; } @ f v z
            1 @ uniform int n; void main() { int v[2]; for (int i = 0; i < n; i++) v[i] = a; } @ i a
            1 @ void main() { while (a) { b; } } @ while a b
            1 @ #error one~#define A 1~#define A 2~#undef A B C~void main() { a; } @ #error A B a
            3 @ void f() { if (true) { a; } ~ void g() { } void main() { } @ a g
            3 @ void main() { a; } b = 1; c = 2; } @ a b
            3 @ #include "noise"~void main() { noise(1); } @ include
            3 @ precision high float; void main() { float f; } @ high
            """)
    void eachErrorIsReportedOnceAndNothingThatFollowsFromIt(int version, String source, String tokens) {
        CompiledShader shader = compile(ShaderStage.FRAGMENT, (version == 3 ? ES3 : "") + source.replace('~', '\n'));
        assertFalse(shader.succeeded());
        assertEquals(
                tokens,
                shader.log().lines().map(line -> line.split("'")[1]).collect(Collectors.joining(" ")),
                shader.log());
    }

    @Test
    void compilingStopsAfterAThousandErrors() {
        assertRejected(
                compile(ShaderStage.VERTEX, "void main() {" + "a;\n".repeat(5000) + "}"), "limit of 1000 errors");
    }
}
