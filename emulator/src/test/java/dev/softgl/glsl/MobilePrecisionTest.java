package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MobilePrecisionTest {
    private static final String GLOBALS = """
            struct Pair { highp float high; mediump float medium; };
            mediump float narrowResult(float x) { return x; }
            float narrowParameter(mediump float x) { return x; }
            void narrowOutput(float x, out mediump float y) { y = x; }
            void wideOutput(float x, out float y) { y = x; }
            """;

    /** The attribute is (2049, 1, 300, 40000), and 2049 is the first whole number that binary16 lacks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r.x = a.x                                                      | 2049     | 2049
            mediump float m = a.x; r.x = m                                 | 2049     | 2048
            lowp float m; m = a.x; r.x = m                                 | 2049     | 2048
            mediump float m = 2048.0; r.x = m + a.y                        | 2049     | 2049
            mediump float m = 2048.0, n = a.y; r.x = m + n                 | 2049     | 2048
            mediump float m = a.y; r.x = m + 2048.0                        | 2049     | 2048
            mediump float m = a.y; r.x = 2049.0 - m                        | 2048     | 2047
            mediump float m = a.y; r.x = m * (100000.0 / 1000.0)           | 100      | 100
            mediump float m = a.y; r.x = 2048.0; r.x += m                  | 2049     | 2049
            mediump float m = 2048.0; m += a.y; r.x = m                    | 2049     | 2048
            mediump float m = a.x - 1.0; m++; r.x = m                      | 2049     | 2048
            mediump float m = a.z; r.x = m * m                             | 90000    | Infinity
            mediump vec2 m = vec2(a.z, 0); r.x = length(m)                 | 300      | Infinity
            mediump float m = a.x - 1.0; r.x = float(m == 2049.0)          | 0        | 1
            r.x = narrowResult(a.x)                                        | 2049     | 2048
            r.x = narrowParameter(a.x)                                     | 2049     | 2048
            narrowOutput(a.x, r.x)                                         | 2049     | 2048
            mediump float m; wideOutput(a.x, m); r.x = m                   | 2049     | 2048
            Pair p = Pair(a.x, a.x); r.x = p.high - p.medium               | 0        | 1
            mediump float m[2] = float[2](a.x, a.x); r.x = m[int(a.y)]     | 2049     | 2048
            const mediump float m = 2049.0; r.x = m * a.y                  | 2049     | 2048
            mediump int i = int(a.w); r.x = float(i)                       | 40000    | -25536
            mediump uint u = uint(a.w); highp uint w = u + u; r.x = float(w) | 80000  | 14464
            mediump int i = int(a.y); int one = 1; r.x = float(one << i + 19) | 1048576 | 1048576
            mediump float m = a.y; r.x = float(floatBitsToInt(m) >> 23)    | 127      | 127
            """)
    void precisionFollowsTheRulesOfTheLanguage(String body, float full, float mobile) {
        assertEquals(full, run(body, Shaders.PLAIN, 2049, 1, 300, 40000));
        assertEquals(mobile, run(body, Shaders.MOBILE, 2049, 1, 300, 40000));
    }

    @Test
    void everyFloatBecomesTheNearestHalf() {
        Invocation both = new Invocation(
                "",
                "mediump float m = a.x; r.xy = vec2(m * a.y, unpackHalf2x16(packHalf2x16(a.xx)).x * a.y)",
                "a",
                true,
                Shaders.MOBILE);
        Random random = new Random(1);
        float[] edges = {65504, 65519.996f, 65520, 0x1p-24f, 0x1p-25f, 0x3p-25f, Float.NEGATIVE_INFINITY, Float.NaN};
        for (int i = 0; i < 20_000; i++) {
            // Every other one lies half way between two halves.
            int bits = i % 2 == 0 ? random.nextInt() : random.nextInt() & -0x2000 | 0x1000;
            float value = i < edges.length ? edges[i] : Float.intBitsToFloat(bits);
            float[] result = both.run(value, 1);
            assertEquals(result[1] + 0f, result[0] + 0f, () -> Float.toHexString(value));
        }
    }

    private static float run(String body, LinkOptions options, float... attribute) {
        return new Invocation(GLOBALS, body, "a", true, options).run(attribute)[0];
    }
}
