package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.*;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildTest {
    private static final String HEAD = "#version 300 es\n#extension all : warn\n#extension GL_none : warn\n// \u20ac\n";

    @Test
    void anAnswerIsWhatRunningGives() {
        Build local = build();
        Build sent = build();
        LinkedProgram expected = local.run();
        LinkedProgram actual = sent.accept(Build.answer(sent.request()));
        assertTrue(expected.succeeded(), expected.log());
        assertArrayEquals(expected.code(), actual.code());
        assertEquals(expected.varyings(), actual.varyings());
        assertEquals(describe(expected.reflection()), describe(actual.reflection()));
        assertEquals(local.vertex().log(), sent.vertex().log());
    }

    private static Build build() {
        Environment environment = new Environment(2, -1);
        String vertex = """
            layout(num_views = 2) in; in mat2 a; uniform vec3 u[3]; out vec2 v; out float w;
            layout(row_major) uniform Block { float x; mat3 m[2]; };
            void main() { v = a[1] * x; w = m[1][1].x; gl_Position.xyz = u[gl_DrawID + int(gl_ViewID_OVR)]; }""";
        String fragment = """
            precision mediump float; in vec2 v; uniform samplerCube cube;
            layout(location = 0, index = 1) out vec4 second; layout(location = 2) out ivec2 more[3];
            void main() { second = texture(cube, v.xyy) * float(gl_SampleID); }""";
        return new Build(
                new Compilation(HEAD + vertex, ShaderStage.VERTEX, environment),
                new Compilation(HEAD + fragment, ShaderStage.FRAGMENT, environment),
                new LinkOptions(Map.of("a", 5), List.of("v", "w"), true, true));
    }

    /** An array prints as its identity. */
    private static String describe(Reflection reflection) {
        return reflection.toString().replaceAll("\\[I@\\w+", "")
                + Arrays.toString(reflection.blocks().get(0).uniforms());
    }
}
