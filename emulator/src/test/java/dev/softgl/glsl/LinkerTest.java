package dev.softgl.glsl;

import static dev.softgl.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ProgramCode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkerTest {
    private static final String EMPTY = ES3 + "void main() {}";

    private static List<String> uniforms(LinkedProgram program) {
        return program.reflection().uniforms().stream()
                .map(uniform -> uniform.name() + "@" + uniform.offset())
                .toList();
    }

    @Test
    void uniformsArePackedTightlyAndSamplersTakeSlots() {
        LinkedProgram program = link(
                "struct L { vec3 c; sampler2D s; }; uniform L l[2]; uniform float idle; uniform bool b[3];"
                        + "void never() { idle; } void main() { l[0].c; b[0]; }",
                "uniform bool b[3]; uniform samplerCube c; void main() { b[1]; c; }",
                PLAIN);
        assertEquals(List.of("l[0].c@0", "l[0].s@0", "l[1].c@3", "l[1].s@1", "b[0]@6", "c@2"), uniforms(program));
        assertEquals(9, program.reflection().uniformWords());
    }

    @Test
    void theDepthRangeIsListedWhereItIsRead() {
        LinkedProgram program = link("void main() { gl_Position.z = gl_DepthRange.far; }", "void main() {}", PLAIN);
        assertEquals(
                List.of("gl_DepthRange.near@-1", "gl_DepthRange.far@-1", "gl_DepthRange.diff@-1"), uniforms(program));
        assertEquals(0, program.reflection().uniformWords());
    }

    @Test
    void blocksFollowStd140() {
        LinkedProgram program = link(
                ES3 + "struct S { int i; }; uniform B { float a; vec2 b; vec3 c; float d; float e[2];"
                        + "layout(row_major) mat2x3 m; S s; float z; }; void main() {}",
                EMPTY,
                PLAIN);
        assertEquals(List.of("a@0", "b@8", "c@16", "d@28", "e[0]@32", "m@64", "s.i@112", "z@128"), uniforms(program));
        assertEquals(144, program.reflection().blocks().get(0).bytes());
    }

    @Test
    void aLayoutQualifierWinsOverABindingAndTheRestFillTheGaps() {
        LinkedProgram program = link(
                ES3 + "in mat2 m; layout(location = 1) in vec4 a; in vec4 b, c; void main() { m; a; b; c; }",
                EMPTY,
                new LinkOptions(Map.of("a", 7, "b", 3), List.of(), false, false));
        assertEquals(
                List.of(4, 1, 3, 0),
                program.reflection().attributes().stream()
                        .map(Reflection.Attribute::location)
                        .toList());
    }

    @Test
    void onlyComponentsThatReachAnOutputGetASlot() {
        LinkedProgram program = link(
                ES3 + "out vec4 v; flat out ivec2 i; void main() {}",
                ES3 + "precision lowp float; in vec4 v; flat in ivec2 i; out vec2 c;"
                        + "void main() { vec4 all = v * 2.0; c = vec2(all.z, i.y); }",
                PLAIN);
        assertEquals(
                List.of(Interpolation.SMOOTH, Interpolation.FLAT),
                ProgramCode.fromWords(program.code()).varyings());
    }

    @Test
    void interleavedCapturesFollowEachOther() {
        LinkedProgram program = link(
                ES3 + "out vec3 v[2]; void main() {}",
                EMPTY,
                new LinkOptions(Map.of(), List.of("v[1]", "gl_Position"), false, false));
        assertEquals(
                List.of(
                        new Reflection.Capture("v[1]", GlType.VEC3, 1, 0, 0),
                        new Reflection.Capture("gl_Position", GlType.VEC4, 1, 0, 3)),
                program.reflection().captures());
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '@', textBlock = """
            out vec2 x; @ in vec3 x; @ x @ the type of varying
            flat out vec2 x; @ in vec2 x; @ x @ the interpolation of varying
            out vec2 x; @ in vec2 y; @ y @ not declared in the vertex shader
            out vec4 x[32]; @ in vec4 x[32]; @ x[0] @ too many varyings
            uniform vec2 x; @ uniform vec2 x; @ x @ the precision of uniform
            uniform B { highp int x; }; @ uniform B { highp int y; }; @ y @ the member names of uniform block
            uniform B { float x[4097]; }; @ uniform int y; @ y @ beyond MAX_UNIFORM_BLOCK_SIZE
            uniform sampler2D x[17]; @ uniform int y; @ y @ too many samplers
            layout(location = 14) in mat3 x; @ uniform int y; @ y @ beyond MAX_VERTEX_ATTRIBS
            """)
    void aMismatchFailsWithItsReason(String vertex, String fragment, String use, String reason) {
        LinkedProgram program = tryLink(
                ES3 + vertex + "void main() { x; }",
                ES3 + "precision lowp float;" + fragment + "void main() { " + use + "; }",
                PLAIN);
        assertFalse(program.succeeded());
        assertTrue(program.log().contains(reason), program.log());
    }

    @Test
    void aMissingShaderFailsWithALog() {
        assertTrue(LinkedProgram.link(accept(ShaderStage.VERTEX, EMPTY), null, PLAIN)
                .log()
                .contains("fragment shader"));
    }
}
