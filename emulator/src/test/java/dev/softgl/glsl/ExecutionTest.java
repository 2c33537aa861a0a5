package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.kernel.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecutionTest {
    private static final String FUNCTIONS = """
            struct S { float x; vec2 v[2]; };
            int calls;
            bool count() { calls++; return true; }
            float early(float x) { if (x > 1.5) return 1.0; for (int i = 0; i < 3; i++) if (float(i) > x) return 2.0; return 3.0; }
            void swap(inout float p, inout float q) { float t = p; p = q; q = t; }
            void unset(out float p) { p += 1.0; }
            float twice(float x) { x *= 2.0; return x; }
            float sum(float p, float q) { return p + q; }
            float long30(int i) { float t[30]; t[i] += 1.0; return t[1]; }
            """;

    /** The attribute a is (1, 2, 3, 4). */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            variables start as zero @ vec2 v; S s; r = vec4(v, s.v[1]) @ 0 0 0 0
            a swizzle is assigned as a whole @ r = a; r.xy = r.yx; r.wz.x = 9.0 @ 2 1 3 9
            a matrix takes a column on the right @ r.xy = mat2(a) * a.xy; r.zw = a.xy * mat2(a) @ 7 10 5 11
            matrices of any shape multiply @ r = vec4(mat3x2(a, 1, 1) * mat2x3(1, 0, 0, 0, 1, 1)) @ 1 2 4 5
            a matrix is laid over the identity @ mat3 m = mat3(mat2(a)); r = vec4(m[1], m[2].z) @ 3 4 0 1
            an inverse undoes its matrix @ mat3 m = mat3(a, 0, 1, 2, 0, 0); r = vec4(round(inverse(m) * m * a.xyz), determinant(m)) @ 1 2 3 4
            transpose and outer product @ r = vec4(transpose(outerProduct(a.xyz, a.zw))) @ 3 4 6 8
            indices are clamped @ float t[2] = float[](5.0, 6.0); r = vec4(t[int(a.w)], t[-int(a.w)], a[uint(a.w)], a.wy[int(a.x)]) @ 6 5 4 2
            nested indices write one place @ S s[2]; int i = int(a.x); s[i].v[i][i] = 7.0; r = vec4(s[1].v[1], s[0].v[1]) @ 0 7 0 0
            a long array starts as zero in every call @ r.xy = vec2(long30(int(a.x)), long30(int(a.y))) @ 1 0 0 0
            an index is evaluated once @ int i = 0; r[i++] += 5.0; r.w = float(i) @ 5 0 0 1
            logic skips its second operand @ a.x > 2.0 && count(); a.x < 2.0 || count(); a.x < 2.0 && count(); r.x = float(calls) @ 1 0 0 0
            a conditional runs one side @ float p, q; a.x > 0.0 ? p++ : q++; r.xy = vec2(p, q) @ 1 0 0 0
            return leaves loops and branches @ r.xyz = vec3(early(a.y), early(a.x), early(a.x - 5.0)) @ 1 2 2 0
            parameters are copied in and out @ r = a; swap(r.x, r.w); unset(r.y); twice(r.z) @ 4 1 3 1
            a call may be its own argument @ r.x = sum(a.x, sum(a.y, twice(a.z))) @ 9 0 0 0
            continue still steps @ for (int i = 0; i < 9; i++) { if (i == int(a.x)) continue; if (i > 3) break; r.x += float(i); } @ 5 0 0 0
            do runs before it tests @ do r.x++; while (a.x < 0.0); while (bool more = r.y < a.z) r.y++ @ 1 3 0 0
            a loop sees what a call changes @ for (int i = 0; i < 3; i++) { r.x += float(calls); count(); } @ 3 0 0 0
            cases fall through @ for (int i = 0; i < 4; i++) switch (i * int(a.x)) { case 0: r[i] += 1.0; default: r[i] += 2.0; break; case 2: continue; case 3: r[i] = 9.0; } @ 3 2 0 9
            a later case sees a declaration that was jumped over @ switch (int(a.x)) { case 0: float p = 5.0; case 1: r.x = p + 1.0; } @ 1 0 0 0
            integers divide toward zero @ int n = -int(a.z + a.w); r = vec4(n / 2, n / 3, uint(-n) % 4u, n >> 1) @ -3 -2 3 -4
            unsigned integers compare as such @ uint big = uint(a.x) << 31; r.xy = vec2(big > 1u, int(big) > 1) @ 1 0 0 0
            structures compare by value @ S p, q; q.v[1].y = a.x; r.x = float(p == q); p = q; r.y = float(p == q) @ 0 1 0 0
            packing round-trips @ r = vec4(unpackHalf2x16(packHalf2x16(a.xy)), unpackSnorm2x16(packSnorm2x16(vec2(-a.y, a.x)))) @ 1 2 -1 1
            modf splits toward zero @ r.x = modf(-a.z / 2.0, r.y); r.z = mod(-a.x, 3.0); r.w = roundEven(a.x + 1.5) @ -0.5 -1 2 2
            only a computed NaN is made canonical @ float n = intBitsToFloat(-int(a.z)); r.xy = vec2(floatBitsToInt(n), floatBitsToInt(n + a.x) == 0x7fc00000) @ -3 1 0 0
            limits win over NaN @ float n = sqrt(-a.x); r = vec4(max(n, 0.0), min(1.0, n), clamp(n, 0.0, 1.0), isnan(n)) @ 0 1 0 1
            constant expressions take built-in functions @ const int n = int(pow(2.0, 1.585) + sin(0.0)); float t[n]; r.x = float(t.length()) @ 3 0 0 0
            """)
    void codeDoesWhatTheLanguageSays(String behavior, String body, String expected) {
        float[] values = new float[4];
        for (int i = 0; i < 4; i++) {
            values[i] = Float.parseFloat(expected.split(" ")[i]);
        }
        assertArrayEquals(values, new Invocation(FUNCTIONS, body).run(1, 2, 3, 4), Float.MIN_VALUE);
    }

    @Test
    void aVectorOverAScalarTakesOneDivision() {
        assertEquals(1, new Invocation("", "r = a / a.w").count(Op.FLOAT_DIVIDE));
        assertEquals(1, new Invocation("", "r = normalize(a)").count(Op.FLOAT_DIVIDE));
    }

    @Test
    void aSmallConstantPowerIsAProduct() {
        Invocation power = new Invocation("float to(float x, float y) { return pow(x, y); }", "r.x = to(a.x, 5.0)");
        assertEquals(3, power.count(Op.FLOAT_MULTIPLY));
        assertEquals(32, power.run(2)[0]);
    }

    @Test
    void logicWithoutEffectsDoesNotBranch() {
        assertEquals(0, new Invocation("", "r = a.x > 0.0 && a.y > 0.0 || a.z > 0.0 ? a : -a").count(Op.IF));
    }

    @Test
    void aCountedLoopStatesItsIterations() {
        Invocation loop = new Invocation("", "int n = 2; n *= 5; for (int i = n; i > 0; i -= 3) r += a");
        assertEquals(4, loop.first(Op.LOOP).operand(0).immediate());
    }
}
